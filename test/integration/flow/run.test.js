import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Resolver } from '@configurator/core'
import { flowConfigOf } from '@configurator/flow'
import { expect, test } from 'vitest'
import { preset, tree, under, write } from '../../support/tree.js'
import {
  BROKEN,
  errorsOf,
  flow,
  launch,
  MISUSE,
  misuses,
  plainFlow,
  project,
  QUICK,
  TYPED,
} from './support.js'

test('the server works from any directory with no .flowconfig, and follows the preset', async () => {
  const dir = project(TYPED, { 'src/a.js': MISUSE })
  const src = join(dir, 'src')
  try {
    expect((await flow(src, ['start', '--wait'])).code).toBe(0)
    const cached = join(dir, flowConfigOf(new Resolver(), join(src, 'a.js')).name)
    const { ino } = statSync(cached)
    const status = await flow(dir, ['--json', '--no-auto-start'])
    expect([status.code, errorsOf(dir, status)]).toEqual([2, misuses('src/a.js')])
    expect((await flow(src, ['type-at-pos', 'a.js', '3', '1'])).stdout).toContain('number')
    expect(statSync(cached).ino).toBe(ino)

    write(dir, { 'node_modules/p/config/libs/globals.js': 'declare var COUNT: string\n' })
    expect(errorsOf(dir, await flow(src, ['check', '--json']))).toEqual(
      misuses('src/a.js').slice(1),
    )
  } finally {
    expect((await flow(src, ['stop'])).code).toBe(0)
  }
  expect((await flow(dir, ['status', '--no-auto-start'])).code).toBe(6)
  expect(readdirSync(dir).sort()).toEqual(['.git', 'node_modules', 'package.json', 'src'])
})

test('a root or a file among the arguments chooses the project', async () => {
  const dir = tree({
    ...preset('p', TYPED),
    ...under('app', { 'package.json': { configurator: 'p' }, 'a.js': MISUSE }),
  })
  for (const args of [
    ['full-check', 'app'],
    ['focus-check', 'app/a.js'],
  ]) {
    const result = await flow(dir, [args[0], '--json', args[1]])
    expect(errorsOf(dir, result)).toEqual(misuses('app/a.js'))
  }
  expect((await flow(dir, ['ls', '--strip-root', '--root', 'app'])).stdout).toMatch(/^a\.js$/m)
  expect((await flow(dir, ['config', 'find', 'app'])).stdout).toContain(join(dir, 'app'))
})

test('the language server reports what the preset knows', async () => {
  const dir = project(TYPED, { 'a.js': MISUSE })
  const server = spawn(process.execPath, launch(['lsp']), {
    cwd: dir,
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  let output = ''
  server.stdout.on('data', (chunk) => (output += chunk))
  const uri = pathToFileURL(join(dir, 'a.js')).href
  try {
    const root = { rootPath: dir, rootUri: pathToFileURL(dir).href }
    send({ id: 1, method: 'initialize', params: { ...root, capabilities: {} } })
    const textDocument = { uri, languageId: 'javascript', version: 1, text: MISUSE }
    send({ method: 'textDocument/didOpen', params: { textDocument } })
    await expect.poll(() => output, { timeout: 60_000 }).toContain('Cannot cast `COUNT` to string')
  } finally {
    server.kill()
    await once(server, 'close')
    await flow(dir, ['stop'])
  }
})

test('with no field, it is stock Flow', async () => {
  const dir = tree({ '.flowconfig': `${QUICK}suppress_type=X\n`, 'a.js': BROKEN })
  for (const args of [['full-check'], ['version'], ['init'], ['ast', 'a.js']]) {
    expect(await flow(dir, args)).toEqual(await plainFlow(dir, args))
  }
})

test('a setting that Flow refuses is traced to its layer', async () => {
  const dir = project({ '.flowconfig': QUICK }, { '.flowconfig': '[options]\nall=maybe\n' })
  const { code, stderr } = await flow(dir, ['full-check'])
  expect(code).toBe(8)
  expect(stderr).toContain(`${join(dir, '.flowconfig')}:2: Flow refuses`)
})
