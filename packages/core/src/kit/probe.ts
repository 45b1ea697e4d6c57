import { execFile } from 'node:child_process'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfiguratorError, summaryOf } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { ancestors } from '../files/paths.ts'

/** Separates the answer from whatever a config or a plugin prints. */
const MARK = '\0answer\0'

/** Source files by the nearest directory that `isHome` accepts. The others are left out. */
export function byPackage(
  sources: readonly string[],
  isHome: (dir: string) => boolean,
): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const file of sources) {
    const home = [...ancestors(dirname(file))].find(isHome)
    if (home !== undefined && !groups.get(home)?.push(file)) groups.set(home, [file])
  }
  return groups
}

/**
 * Calls `probe` in a new process in `cwd`, as a script of the project would run. It travels as
 * text, since an install may have removed our files, and so may use nothing but its arguments.
 * @throws `TOOL_FAILED`
 */
export function runProbe<Input, Output>(
  files: Files,
  cwd: string,
  probe: (require: NodeJS.Require, input: Input) => Promise<Output>,
  input: Input,
): Promise<Output> {
  const script = `
    const answer = (data) => process.stdout.write(${JSON.stringify(MARK)} + JSON.stringify(data), () => process.exit())
    Promise.resolve()
      .then(() => (${String(probe)})(require('module').createRequire(${JSON.stringify(join(cwd, 'package.json'))}), ${JSON.stringify(input)}))
      .then((output) => answer({ output }), (error) => answer({ error: String(error?.message ?? error) }))`
  // Ours may name a Plug'n'Play map that the install has just replaced.
  const NODE_OPTIONS = process.versions.pnp === undefined ? process.env.NODE_OPTIONS : ''
  const options = { cwd, maxBuffer: Infinity, env: { ...process.env, NODE_OPTIONS } }

  return new Promise((resolve, reject) => {
    const args = [...pnpArguments(files, cwd), '-']
    const child = execFile(process.execPath, args, options, (cause, stdout, stderr) => {
      const text = stdout.split(MARK)[1]
      const { output, error } = (
        text === undefined ? { error: summaryOf(stderr || cause) } : JSON.parse(text)
      ) as { output: Output; error?: string }
      if (error === undefined) return resolve(output)
      const fix = "Run the tool's own command there to see its whole report."
      reject(new ConfiguratorError('TOOL_FAILED', error.trim(), { file: cwd, fix }))
    })
    // A process that ends early says why by itself.
    child.stdin?.on('error', () => {}).end(script)
  })
}

function pnpArguments(files: Files, cwd: string): string[] {
  const root = [...ancestors(cwd)].find((dir) => files.kind(join(dir, '.pnp.cjs')))
  if (root === undefined) return []
  const loaders = files.find(root, ['.pnp.loader.mjs'])
  return [
    `--require=${join(root, '.pnp.cjs')}`,
    ...loaders.map((file) => `--experimental-loader=${pathToFileURL(file).href}`),
  ]
}
