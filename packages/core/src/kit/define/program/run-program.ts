import { spawn, type StdioOptions } from 'node:child_process'
import { join } from 'node:path'
import { ConfiguratorError, summaryOf } from '../../../errors/errors.ts'
import type { Files } from '../../../files/files.ts'
import { isRecord } from '../../../files/shape.ts'
import type { Tool } from '../../../packages/find-tool.ts'
import { readManifest } from '../../../packages/manifest.ts'
import type { Output, ToolDefinition } from '../definition.ts'

/** What napi-rs says, as when node_modules was installed in WSL and is used from Windows. */
const NO_BINARY = /^Error: Cannot find native binding/m

/** @throws `TOOL_FAILED` */
export function scriptOf(files: Files, { dir }: Tool, command: string): string {
  const { bin } = readManifest(files, dir) ?? {}
  const script: unknown = isRecord(bin) ? bin[command] : bin
  if (typeof script === 'string') return join(dir, script)
  throw new ConfiguratorError('TOOL_FAILED', `This package has no command "${command}".`, {
    file: dir,
    fix: 'Run it through `configurator check`.',
  })
}

/**
 * Runs a tool's command to its end.
 * @param input its standard input, or the streams to give it
 * @throws `TOOL_FAILED` if it cannot start, or is ended by a signal
 */
export function runProgram(
  definition: ToolDefinition,
  files: Files,
  tool: Tool,
  cwd: string,
  args: readonly string[],
  input?: string | { readonly stdio: StdioOptions },
): Promise<Output> {
  const { title, command = definition.tool } = definition
  const script = scriptOf(files, tool, command)
  const stdio = typeof input === 'object' ? input.stdio : 'pipe'
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void => {
      const fix = `Run \`configurator ${command}\` to see its whole report, or install it again.`
      reject(new ConfiguratorError('TOOL_FAILED', `${title} ${reason}`, { file: cwd, fix }))
    }
    const child = spawn(process.execPath, [script, ...args], { cwd, stdio })
    const text = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'] as const)
      child[name]?.setEncoding('utf8').on('data', (chunk: string) => (text[name] += chunk))
    child.on('error', (error) => fail(`could not start: ${summaryOf(error)}`))
    child.on('close', (code, signal) => {
      if (code === null) fail(`was ended by ${signal}.`)
      else if (code !== 0 && NO_BINARY.test(text.stderr))
        fail(`could not load its binary for ${process.platform}-${process.arch}.`)
      else resolve({ code, ...text })
    })
    // A program that ends without reading its input says why by itself.
    child.stdin?.on('error', () => {}).end(typeof input === 'string' ? input : '')
  })
}
