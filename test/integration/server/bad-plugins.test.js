import { expect, test } from 'vitest'
import { preset, tree } from '../../support/tree.js'
import { serve } from './support.js'

/** Both plugins run the text that they are given. */
const project = {
  'package.json': { configurator: 'p' },
  ...preset('p', {
    'eslint.config.cjs': `
      const run = { create: (context) => ({ Program: () => eval(context.sourceCode.text) }) }
      module.exports = [{ plugins: { x: { rules: { run } } }, rules: { 'x/run': 2, 'no-void': 2 } }]`,
    '.prettierrc': { plugins: ['./plugin.cjs'], parser: 'run' },
    'plugin.cjs': `
      exports.parsers = { run: { astFormat: 'run', locStart: () => 0, locEnd: () => 0, parse: async (text) => (await eval(text), {}) } }
      exports.printers = { run: { print: () => 'done' } }`,
  }),
}

test('a plugin that throws, exits or prints costs at most its own request', async () => {
  const server = serve(tree(project))
  const noise = "console.log('noise'); require('node:fs').writeSync(1, 'more noise')"
  const texts = ['throw 1', 'process.exit(0)', noise, 'setImmediate(() => { throw 1 })', 'void 0']
  expect(await Promise.all(texts.map((text) => server.rules('a.js', text)))).toEqual([
    'TOOL_FAILED',
    'TOOL_FAILED',
    [],
    [],
    ['no-void'],
  ])
  expect(
    await Promise.all(
      [...texts, 'new Promise(() => {})', '1'].map((text) => server.formatted('a.js', text)),
    ),
  ).toEqual([
    'FORMAT_FAILED',
    'TOOL_FAILED',
    'done',
    expect.stringMatching(/done|TOOL_FAILED/),
    'done',
    'TOOL_FAILED',
    'done',
  ])
  expect(await server.stop()).toBe(0)
  expect(server.stderr).toContain('more noise')
})

test('a plugin that hangs is ended, and holds up neither formatting nor the next request', async () => {
  const server = serve(tree(project), '--timeout=10')
  const hung = server.rules('a.js', 'console.log(process.pid); for (;;);')
  const next = server.rules('a.js', 'void 0')
  expect(await Promise.race([hung, server.formatted('a.js', '1')])).toBe('done')
  expect([await hung, await next]).toEqual(['REQUEST_TIMED_OUT', ['no-void']])
  expect(() => process.kill(parseInt(server.stderr), 0)).toThrow('ESRCH')
})
