import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { faultFiles, faults } from '../../../scripts/agreement/faults/index.js'
import {
  enabledRules,
  fixTwice,
  generated,
  lintQuietly,
  project,
  typescriptWatch,
} from '../../support/presets.js'
import { installed, read, repo } from '../../support/tree.js'

const PRESET = join(repo, 'presets/standard/')
const require = createRequire(PRESET)

test('every rule that is on reports the fault planted for it', async () => {
  const dir = project('standard', faultFiles)
  const [found, rules] = await Promise.all([lintQuietly(dir), enabledRules(dir, 'a.js')])
  const reports = (rule) => {
    const fault = faults.find((candidate) => candidate.rule === rule)
    return (
      fault &&
      found[fault.file].some((id) => (fault.parses ? id === rule : /^Parsing error/.test(id)))
    )
  }
  // These three have no findings of their own.
  expect(rules.filter((rule) => !reports(rule)).sort()).toEqual([
    'n/process-exit-as-throw',
    'react/jsx-uses-react',
    'react/jsx-uses-vars',
  ])
  expect(rules).toHaveLength(136)
})

test('sound code passes in every kind of JavaScript file', async () => {
  const dir = project('standard', {
    'a.jsx': "import React from 'react'\nimport B from 'b'\nexport const A = () => <B />\n",
    'b.cjs': "if (!module.parent) return\nexports.a = require('a')\n",
    'c.mjs': "import a from './a.json' with { type: 'json' }\nawait fetch(a)\n",
    'src/build/e.js': '// eslint-disable-next-line indent, react/prop-types, import/order\n',
  })
  expect(await lintQuietly(dir)).toEqual({
    'a.jsx': [],
    'b.cjs': [],
    'c.mjs': [],
    'src/build/e.js': [],
  })
})

test('TypeScript stays unloaded, though installed and whatever rule a comment names', async () => {
  const ids = ['import', 'n', 'promise', 'react'].flatMap((prefix) =>
    Object.keys(require(`./dist/${prefix}.cjs`).rules).map((rule) => `${prefix}/${rule}`),
  )
  const dir = project('standard', {
    ...typescriptWatch.entries,
    'a.js': `export * from './b.js'\n// eslint-disable-next-line ${ids.join(', ')}\n`,
    'b.js': 'export const b = new Buffer(1)\n',
  })
  expect(await lintQuietly(dir, ['a.js', 'b.js'], typescriptWatch.options)).toEqual({
    'a.js': [],
    'b.js': ['n/no-deprecated-api'],
  })
  expect(typescriptWatch.loaded(dir)).toBe(false)
})

test('the bundled plugins are whole, and come with their licences', () => {
  const text = read(PRESET, 'dist/LICENSES.txt')
  for (const name of ['import', 'n', 'promise', 'react']) {
    for (const rule of Object.values(require(`./dist/${name}.cjs`).rules)) {
      expect(rule.meta).toBeTypeOf('object')
    }
    expect(text).toMatch(new RegExp(`eslint-plugin-${name}@[\\d.]+\\s+[^]{0,200}Copyright`))
  }
})

test('check --fix settles messy code in one run, and leaves generated files alone', async () => {
  const dir = project('standard', {
    ...generated,
    'a.jsx': `import {a} from "a";import {b} from "a";
      let c=a["c"],d={b:b};;
      //comment
      if((a<b)===c) console.log("a line that is long enough for Prettier to move it down", d);
      [c,d].forEach(function(e){ return e&&a||b });
      export const E=()=><p id={"e"} hidden={true}></p>`,
  })
  const texts = await fixTwice(dir, ['a.jsx', ...Object.keys(generated)])
  expect(texts).toEqual({
    ...generated,
    'a.jsx': `import { a, b } from 'a'
const c = a.c
const d = { b }
// comment
if (a < b === c)
  console.log('a line that is long enough for Prettier to move it down', d)
;[c, d].forEach(function (e) {
  return (e && a) || b
})
export const E = () => <p id='e' hidden />
`,
  })
})

test("a project's own parser is not told that a module lies within a function", async () => {
  const dir = project('standard', {
    'node_modules/@typescript-eslint/parser': installed(
      '@typescript-eslint/parser',
      'presets/typescript',
    ),
    'eslint.config.mjs': `import parser from '@typescript-eslint/parser'
      const scopes = { create: (context) => ({ Program(node) {
        if (context.sourceCode.scopeManager.scopes.some(({ type }) => type === 'function')) context.report({ node, message: 'wrapped' })
      } }) }
      export default [{ files: ['*.vue'], languageOptions: { parser }, plugins: { x: { rules: { scopes } } }, rules: { 'x/scopes': 2 } }]`,
    'a.vue': 'export const a = 1\n',
    'b.cjs': 'if (module.parent) return\nexports.b = 1\n',
  })
  expect(await lintQuietly(dir, ['a.vue', 'b.cjs'])).toEqual({ 'a.vue': [], 'b.cjs': [] })
})
