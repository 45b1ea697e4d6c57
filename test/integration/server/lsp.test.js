import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { languageServer } from '../../support/lsp.js'
import { project as shipped } from '../../support/presets.js'
import { configurator } from '../../support/run.js'
import { preset, repo, tree, write } from '../../support/tree.js'

const project = () =>
  tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      '.eslintrc': {
        env: { es2022: true },
        parserOptions: { sourceType: 'module' },
        rules: { 'no-var': 2, eqeqeq: 1 },
      },
      '.prettierrc': { semi: false, endOfLine: 'auto' },
      '.prettierignore': 'build/',
    }),
  })

const start = (cwd, capabilities) =>
  languageServer(process.execPath, [join(repo, 'packages/cli/bin.js'), 'lsp', '--stdio'], {
    cwd,
    capabilities,
  })
const applied = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits)
const at = (line, character) => ({ line, character })

test('diagnostics are pushed as the text and the field change, and cleared on close', async () => {
  const dir = project()
  const client = await start(dir)
  // A change on disk also brings a report, on whichever version is open at that moment.
  async function after(version, action) {
    const published = client.next(
      'textDocument/publishDiagnostics',
      (one) => one.version === version,
    )
    return (await Promise.all([published, action()]))[0].diagnostics
  }

  expect(await after(1, () => client.open('é #1.js', '\nvar a'))).toMatchObject([
    { code: 'no-var', severity: 1, range: { start: at(1, 0), end: at(1, 5) } },
  ])
  expect(await after(2, () => client.change('é #1.js', 'a == 1'))).toMatchObject([
    { code: 'eqeqeq', severity: 2, source: 'eslint' },
  ])
  write(dir, { 'package.json': { configurator: 'gone' } })
  expect(await after(3, () => client.change('é #1.js', 'a'))).toMatchObject([
    { code: 'PRESET_NOT_INSTALLED' },
  ])
  const formatting = client.request('textDocument/formatting', {
    textDocument: { uri: client.uri('é #1.js') },
    options: {},
  })
  await expect(formatting).rejects.toThrow('is not installed')
  expect(await after(undefined, () => client.close('é #1.js'))).toEqual([])
  await client.stop()
  expect((await client.exited)[0]).toBe(0)
})

test('fixes and formatting land in the right place, whatever the line ends and characters', async () => {
  const client = await start(project(), {
    textDocument: {
      diagnostic: {},
      codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    },
  })
  const text = '\uFEFF/* 😀\u2028 */ var a = 1;\r\nvar b = a == 2;\r\nexport { b }\r\n'
  const textDocument = { uri: client.uri('a.js') }
  await client.open('a.js', text)
  const [first, , third] = await client.diagnostics('a.js')
  expect(first.range.start).toEqual(at(0, 11))

  const results = async (range, only) => {
    const actions = await client.request('textDocument/codeAction', {
      textDocument,
      range,
      context: { diagnostics: [], only },
    })
    return actions.map(({ edit }) => applied(text, edit.changes[textDocument.uri]))
  }
  const all = text.replaceAll('var', 'let')
  expect(await results(first.range)).toEqual([text.replace('var', 'let'), all])
  expect(await results(third.range, ['quickfix'])).toEqual([
    text.replace('var b', 'let b'),
    text.replace('==', '==='),
  ])
  expect(await results(first.range, ['source.fixAll'])).toEqual([all])

  const format = (uri) =>
    client.request('textDocument/formatting', {
      textDocument: { uri },
      options: { tabSize: 8, insertSpaces: false },
    })
  const ugly = 'if (a) {\r\nb("😀");\r\n}\r\n'
  await client.change('a.js', ugly)
  expect(await format(textDocument.uri)).toEqual([
    { range: { start: at(1, 0), end: at(2, 0) }, newText: '  b("😀")\r\n' },
  ])
  await client.open('build/a.js', ugly)
  expect(await format(client.uri('build/a.js'))).toEqual([])
  expect(client.received.map(({ method }) => method)).not.toContain(
    'textDocument/publishDiagnostics',
  )
})

test('a message that is not JSON, or is out of turn, gets an error, and the next gets its answer', async () => {
  const child = spawn(process.execPath, [join(repo, 'packages/cli/bin.js'), 'lsp'], {
    cwd: project(),
  })
  for (const body of [
    '{"bad',
    '{"jsonrpc":"2.0","id":1,"method":"shutdown"}',
    '{"jsonrpc":"2.0","id":2,"method":"initialize","params":{"capabilities":{}}}',
    '{"jsonrpc":"2.0","id":3,"method":"initialize","params":{"capabilities":{}}}',
    '{"jsonrpc":"2.0","id":4,"method":"shutdown"}',
    '{"jsonrpc":"2.0","id":5,"method":"textDocument/formatting","params":{}}',
  ]) {
    child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`)
  }
  let output = ''
  child.stdout.on(
    'data',
    (chunk) => (output += chunk).match(/"id"/g)?.length === 6 && child.stdin.end(),
  )
  expect(await once(child, 'close')).toEqual([0, null])
  expect(output).toContain('"id":null,"error":{"code":-32700')
  expect(output).toContain('"id":1,"error":{"code":-32002')
  expect(output).toContain('"id":2,"result":{"capabilities"')
  expect(output).toContain('"id":3,"error":{"code":-32600')
  expect(output).toContain('"id":4,"result":null')
  expect(output).toContain('"id":5,"error":{"code":-32600')
})

test('it exits when its input closes', async () => {
  expect(await configurator(project(), ['lsp'])).toEqual({ code: 1, stdout: '', stderr: '' })
})

/** Resolves when these are the codes of the diagnostics that are pushed for a file. */
const shows = (client, file, codes) =>
  client.next(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) =>
      uri === client.uri(file) && String(diagnostics.map(({ code }) => code)) === String(codes),
  )

test('diagnostics follow the disk, with no word from the client', async () => {
  const dir = project()
  const client = await start(dir, {
    workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  })
  await Promise.all([shows(client, 'a.js', ['no-var']), client.open('a.js', 'var a = void 0')])
  expect(client.received[0]).toMatchObject({
    method: 'client/registerCapability',
    params: { registrations: [{ method: 'workspace/didChangeWatchedFiles' }] },
  })
  for (const [change, code] of [
    [{ 'node_modules/p/config/.eslintrc': { rules: { 'no-void': 2 } } }, 'no-void'],
    [{ 'package.json': { configurator: 'q' } }, 'PRESET_NOT_INSTALLED'],
    [preset('q', { '.eslintrc': { rules: { semi: 2 } } }), 'semi'],
  ]) {
    await Promise.all([shows(client, 'a.js', [code]), write(dir, change)])
  }
})

test('types come from an open buffer, and from the disk once it is closed', async () => {
  const client = await start(
    shipped('typescript', {
      'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2020'], types: [] } },
      'a.ts': "import { work } from './b'\n\nwork()\n",
      'b.ts': 'export declare function work(): void\n',
    }),
  )
  await Promise.all([shows(client, 'a.ts', []), client.open('a.ts')])
  await Promise.all([
    shows(client, 'a.ts', ['@typescript-eslint/no-floating-promises']),
    client.open('b.ts', 'export declare function work(): Promise<void>\n'),
  ])
  await Promise.all([shows(client, 'a.ts', []), client.close('b.ts')])
})

test('a client without code action literals gets commands, which apply to their own text only', async () => {
  const client = await start(project(), { workspace: { applyEdit: true } })
  expect(client.initialized.capabilities.codeActionProvider).toBe(true)
  const uri = client.uri('a.js')
  await client.open('a.js', 'var a')
  const [fix] = await client.request('textDocument/codeAction', {
    textDocument: { uri },
    range: { start: at(0, 0), end: at(0, 1) },
    context: { diagnostics: [] },
  })
  expect(Object.keys(fix)).toEqual(['title', 'command', 'arguments'])
  const [{ edit }] = await Promise.all([
    client.next('workspace/applyEdit'),
    client.request('workspace/executeCommand', fix),
  ])
  expect(applied('var a', edit.changes[uri])).toBe('let a')
  await client.change('a.js', 'b')
  await expect(client.request('workspace/executeCommand', fix)).rejects.toThrow('has changed')
})
