// A program that reads only files can still be given a text, at its true path, through its language server.
import { spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import { pathToFileURL } from 'node:url'
import { ConfiguratorError, summaryOf } from '../../../errors/errors.ts'
import type { Setup } from '../definition.ts'
import { scriptOf } from './run-program.ts'

export interface Position {
  readonly line: number
  readonly character: number
}
export interface Range {
  readonly start: Position
  readonly end: Position
}
export interface TextEdit {
  readonly range: Range
  readonly newText: string
}

export interface ServerSettings {
  /** The tool's command, which is given `--lsp`. */
  readonly command: string
  /** The options of its workspace. */
  readonly options: object
  /** How long it is kept without a request. It does not notice a change to what it has read. */
  readonly idleMs: number
  /** Throws if the config is broken, where a language server would fall back to its defaults. */
  readonly validate: () => Promise<unknown>
}

/** Opens a text, sends requests about it in turn, and closes it. Gives their results. */
export type Ask = <T extends unknown[]>(
  file: string,
  text: string,
  ...requests: [method: string, params?: object][]
) => Promise<T>

const servers = new WeakMap<Setup, Promise<Ask>>()

/** @throws `TOOL_FAILED`, and what `validate` throws */
export function languageServer(setup: Setup, settings: () => ServerSettings): Promise<Ask> {
  if (!servers.has(setup)) servers.set(setup, start(setup, settings()))
  return servers.get(setup) as Promise<Ask>
}

async function start(
  setup: Setup,
  { command, options, idleMs, validate }: ServerSettings,
): Promise<Ask> {
  const [rpc] = await Promise.all([import('vscode-jsonrpc/node.js'), validate()])
  const script = scriptOf(setup.resolver.files, setup.tool, command)
  const child = spawn(process.execPath, [script, '--lsp'], {
    cwd: setup.dir,
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  const connection = rpc.createMessageConnection(
    new rpc.StreamMessageReader(child.stdout),
    new rpc.StreamMessageWriter(child.stdin),
  )
  const handles = [child, child.stdin as Socket, child.stdout as Socket]
  const stop = (): void => {
    if (servers.get(setup) === own) servers.delete(setup)
    connection.dispose()
    child.stdin.end()
  }
  const own = servers.get(setup)
  child.on('error', stop).on('exit', stop)
  connection.onRequest(() => null)
  connection.listen()

  const uri = pathToFileURL(setup.dir).href
  const ready = connection
    .sendRequest('initialize', {
      processId: process.pid,
      workspaceFolders: [{ uri, name: command }],
      capabilities: {
        textDocument: { diagnostic: {} },
        workspace: { diagnostics: { refreshSupport: true } },
      },
      initializationOptions: [{ workspaceUri: uri, options }],
    })
    .then(() => connection.sendNotification('initialized', {}))
  let idle: NodeJS.Timeout | undefined

  return async <T extends unknown[]>(...[file, text, ...requests]: Parameters<Ask>): Promise<T> => {
    clearTimeout(idle)
    for (const handle of handles) handle.ref()
    const textDocument = { uri: pathToFileURL(file).href }
    try {
      await ready
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId: '', version: 1, text },
      })
      const results: unknown[] = []
      for (const [method, params] of requests)
        results.push(await connection.sendRequest(method, { textDocument, ...params }))
      await connection.sendNotification('textDocument/didClose', { textDocument })
      return results as T
    } catch (cause) {
      const fix = `Run \`configurator ${command}\` on this file to see its whole report.`
      throw new ConfiguratorError('TOOL_FAILED', `${command} failed: ${summaryOf(cause)}`, {
        file,
        fix,
        cause,
      })
    } finally {
      // It ends by itself when we do, as its input closes.
      for (const handle of handles) handle.unref()
      idle = setTimeout(stop, idleMs).unref()
    }
  }
}

/** The offsets of a range in a text. */
export function offsetsIn(text: string): (range: Range) => [number, number] {
  const starts = [
    0,
    ...[...text.matchAll(/\r\n?|\n/g)].map(({ index, 0: end }) => index + end.length),
  ]
  const at = ({ line, character }: Position): number => (starts[line] ?? text.length) + character
  return ({ start, end }) => [at(start), at(end)]
}

export function withEdits(text: string, edits: readonly TextEdit[]): string {
  const offsetsOf = offsetsIn(text)
  return edits
    .map(({ range, newText }) => [...offsetsOf(range), newText] as const)
    .sort(([a], [b]) => a - b)
    .reduceRight(
      (rest, [start, end, newText]) => rest.slice(0, start) + newText + rest.slice(end),
      text,
    )
}
