import { expect, test } from 'vitest'
import { configurator, stockEslint } from '../../support/run.js'
import { preset, tree, under } from '../../support/tree.js'
import { serve } from './support.js'

const rules = { 'no-var': 2, 'no-debugger': 1 }
const projects = {
  ...under('a', { 'package.json': { configurator: 'p' }, '.prettierignore': 'skipped.js' }),
  ...under('b', { 'package.json': { configurator: { prettier: 'q' } } }),
  ...preset('p', {
    '.eslintrc': { env: { es2022: true }, parserOptions: { sourceType: 'module' }, rules },
    '.prettierrc': { semi: false },
  }),
  ...preset('q', { '.prettierrc': { singleQuote: true } }),
}

test('each file is formatted by its own project, with the options of the request on top', async () => {
  const server = serve(tree(projects))
  const format = (filePath, options) =>
    server.call('format', { filePath, text: 'a( "é" );', options })
  const left = { text: 'a( "é" );', ignored: true }
  expect(
    await Promise.all([
      format('a/x.js'),
      format('b/new/x.js'),
      format('a/x.js', { singleQuote: true }),
      format('a/x.unknown', { parser: 'babel' }),
      format('a/x.unknown'),
      format('a/skipped.js'),
      format('x.js', { semi: false }),
    ]),
  ).toEqual([
    ...['a("é")\n', "a('é');\n", "a('é')\n", 'a("é")\n'].map((text) => ({ text, ignored: false })),
    left,
    left,
    left,
  ])
  expect((await format('a/x.js', { tabWidth: 'wide' })).error.message).toContain('tabWidth')
  expect(
    (await server.call('format', { filePath: 'a/x.js', text: '\n)' })).error.data,
  ).toMatchObject({ code: 'FORMAT_FAILED', line: 2 })
})

test('lint gives the messages and the output of stock ESLint', async () => {
  const server = serve(tree(projects))
  const byHand = tree({ 'eslint.config.mjs': `export default [${JSON.stringify({ rules })}]` })
  const text = 'var a = 1\ndebugger\n'
  const args = ['--format=json', '--stdin', '--stdin-filename=x.js', '--fix-dry-run']
  const [{ messages, output }] = JSON.parse(
    (await stockEslint(byHand, args, { input: text })).stdout,
  )
  expect(await server.call('lint', { filePath: 'a/x.js', text, fix: true })).toEqual({
    messages,
    output,
    ignored: false,
  })
  expect(await server.rules('a/x.js', text)).toEqual(['no-var', 'no-debugger'])
  expect((await server.call('lint', { filePath: 'a/x.js', text: ')' })).messages).toMatchObject([
    { fatal: true },
  ])
  for (const file of ['b/x.js', 'x.js', 'a/x.md'])
    expect(await server.rules(file, text)).toBe('ignored')
})

test('resolve answers as explain --json does', async () => {
  const dir = tree(projects)
  const { stdout } = await configurator(dir, ['explain', 'a/x.js', '--json'])
  expect(await serve(dir).call('resolve', { filePath: 'a/x.js' })).toEqual(JSON.parse(stdout))
})

test('bad messages get their errors, the rest are answered, and it exits when its input closes', async () => {
  const request = (id, method = 'format', params = { filePath: 'a/x.js', text: 'a;' }) =>
    JSON.stringify({ jsonrpc: '2.0', id, method, params })
  const lines = [
    '{"jsonrpc":',
    '',
    '[]',
    '{"id":1}',
    request(2, 'constructor'),
    request(3, 'lint', { filePath: 'a.js' }),
    request(undefined),
    request(4, 'format', { filePath: 'a/x.js', text: 'x'.repeat(32 * 1024 * 1024) }),
    `[${request(5)},${request(undefined)},7]`,
  ]
  const input = Buffer.concat([
    Buffer.from(`${lines.join('\r\n')}\n`),
    Buffer.from('"\xe9"\n', 'latin1'),
    Buffer.from(request('last')),
  ])
  const { code, stdout } = await configurator(tree(projects), ['serve'], { input })
  const brief = (reply) =>
    Array.isArray(reply)
      ? `[${reply.map(brief)}]`
      : `${reply.id} ${reply.error?.data?.code ?? reply.error?.code ?? reply.result.text.trim()}`
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => brief(JSON.parse(line)))
      .sort(),
  ).toEqual(
    [
      'null -32700',
      'null -32600',
      '1 -32600',
      '2 -32601',
      '3 -32602',
      'null REQUEST_TOO_LARGE',
      '[5 a,null -32600]',
      'null -32700',
      'last a',
    ].sort(),
  )
  expect(code).toBe(0)
})
