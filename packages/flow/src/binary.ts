import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { join, resolve as absolute } from 'node:path'
import { ConfiguratorError, summaryOf, type Resolver } from '@configurator/core'
import { findFlow } from './flow-bin.ts'

export interface Output {
  readonly code: number
  readonly stdout: string
  readonly stderr: string
}

/** The executable of the flow-bin in `packageDir`, if it has one for this platform. */
export function executableIn(packageDir: string): string | undefined {
  const entry = join(packageDir, 'index.js')
  const binary: unknown = existsSync(entry) && createRequire(entry)(entry)
  return typeof binary === 'string' ? binary : undefined
}

/**
 * The Flow executable for a directory, if a supported flow-bin is installed.
 * @throws `TOOL_FAILED` where flow-bin has none for this platform
 */
export function findBinary(resolver: Resolver, dir: string): string | undefined {
  const tool = findFlow(resolver, dir)
  if (!tool) return undefined
  const binary = executableIn(tool.dir)
  if (binary !== undefined) return binary
  const problem = `flow-bin ${tool.version} has no build for ${process.platform} ${process.arch}.`
  throw new ConfiguratorError('TOOL_FAILED', problem, {
    fix: 'Run Flow on another machine, or set "flow": false in the configurator field.',
  })
}

/** The same, for a question that can go unanswered. */
export function binaryToAsk(resolver: Resolver, dir: string): string | undefined {
  const tool = findFlow(resolver, dir)
  return tool && executableIn(tool.dir)
}

/** Runs Flow on this process's own streams, and gives its exit code. */
export async function inherit(binary: string, args: readonly string[]): Promise<number> {
  return finish(binary, spawn(binary, args, { stdio: 'inherit' }))
}

export async function capture(
  binary: string,
  args: readonly string[],
  cwd: string,
  input = '',
): Promise<Output> {
  const child = spawn(binary, args, { cwd })
  let [stdout, stderr] = ['', '']
  child.stdout.setEncoding('utf8').on('data', (chunk: string) => (stdout += chunk))
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => (stderr += chunk))
  // Flow leaves without reading when its configuration is bad, and then says so itself.
  child.stdin.on('error', (error) => (stderr += `\n${summaryOf(error)}`)).end(input)
  const code = await finish(binary, child)
  return { code, stdout, stderr }
}

/**
 * Call this on rewriting a configuration. A server notices that late or never, and until then
 * answers from the old one. It is no failure if none is running.
 */
export async function stopServer(
  binary: string,
  root: string,
  name: string,
  tempDir?: string,
): Promise<void> {
  const where = tempDir === undefined ? [] : ['--temp-dir', absolute(tempDir)]
  await capture(binary, ['stop', '--flowconfig-name', name, ...where], root)
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Whoever ends this process means to end Flow, so Flow is told first. */
function finish(binary: string, child: ReturnType<typeof spawn>): Promise<number> {
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, forward))
  function forward(signal: NodeJS.Signals): void {
    child.kill(signal)
    stopListening()
    process.kill(process.pid, signal)
  }
  for (const signal of SIGNALS) process.on(signal, forward)

  return new Promise<number>((resolve, reject) => {
    child.on('close', (code, signal) =>
      resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)),
    )
    child.on('error', (cause) => {
      const fix = "Reinstall flow-bin. Under Plug'n'Play, run `yarn unplug flow-bin`."
      const problem = `Cannot start Flow: ${summaryOf(cause)}`
      reject(new ConfiguratorError('TOOL_FAILED', problem, { file: binary, fix, cause }))
    })
  }).finally(stopListening)
}
