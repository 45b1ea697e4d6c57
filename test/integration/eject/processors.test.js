import { expect, test } from 'vitest'
import { ADAPTERS, ejectsToTheSame, reinstall } from '../../support/eject.js'
import { tree, under } from '../../support/tree.js'
test('a processor that is named after a suffix goes on applying to such files', async () => {
  const old = (name, text) =>
    under(`node_modules/${name}`, {
      'package.json': { name, version: '1.0.0', peerDependencies: { eslint: '^8' } },
      'index.js': text,
    })
  const kept = old(
    'eslint-plugin-old',
    `exports.rules = {}; exports.processors = { '.snap': { preprocess: (text) => [text.slice(1)], postprocess: (all) => all.flat() } }`,
  )
  const dir = tree({
    'package.json': { configurator: { eslint: 'eslint-config-old' } },
    ...kept,
    ...old('eslint-config-old', `module.exports = { plugins: ['old'], rules: { 'no-undef': 2 } }`),
    'a.snap': '%missing()\n',
    'a.js': '',
  })
  const { findings } = await ejectsToTheSame(dir, ['a.js'], () => reinstall(dir, ADAPTERS, kept))
  expect(findings).toEqual(["a.snap:1 no-undef 2 'missing' is not defined."])
})
