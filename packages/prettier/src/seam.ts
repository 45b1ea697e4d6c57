// Everything that depends on Prettier's private parts is in this file.
import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import { ConfiguratorError, type Files, type Tool } from '@configurator/core'
import type { ConfigApi } from './api.ts'
import type { Prettier } from './load-prettier.ts'

/** A command line, as Prettier has parsed it. */
export interface Command {
  readonly write: boolean
  readonly cache: boolean
  readonly withNodeModules: boolean
  readonly editorconfig: boolean
  /** The value of `--config`, or `false` for `--no-config`. */
  readonly config: string | false | undefined
  /** The values of `--ignore-path`, or its defaults. */
  readonly ignorePaths: readonly string[]
  /** The files, directories and globs that it names. */
  readonly patterns: readonly string[]
  /** The files that its patterns stand for, ignored ones too. */
  files(): Promise<string[]>
}

/** What takes the place of Prettier's own look-ups during one command. */
export interface Replacements extends ConfigApi {
  /** `undefined` leaves the answer to Prettier. */
  readonly isIgnored: (file: string) => boolean | undefined
}

type IsIgnored = (file: string) => boolean
type CreateIsIgnored = (paths: readonly string[], withNodeModules: boolean) => Promise<IsIgnored>
type Main = (context: Context) => Promise<void>

interface Context {
  readonly argv: Omit<Command, 'files' | 'ignorePaths' | 'patterns'> & {
    readonly ignorePath: string[]
  }
  readonly filePatterns: readonly string[]
}

interface Cli {
  run(args: readonly string[]): Promise<void>
  expandPatterns(context: Context): AsyncIterable<{ filename?: string }>
  wrapMain(wrap: (main: Main) => Main): void
}

const API = '../index.mjs'
const IMPORT = /^import (?:(\w+),? )?(?:(\* as \w+|\{[\w\s,$]*\}) )?from "([^"]+)";$/gm
const LANDMARKS = [
  /^async function run\(/m,
  /^async function main\(context\)/m,
  /^async function\* expandPatterns\(context\)/m,
  /\bawait (?:\w+\.)?resolveConfig\(/,
  /\bawait createIsIgnoredFunction\d*\(/,
]

function moved(tool: Tool, detail: string): ConfiguratorError {
  const problem = `The command line of Prettier ${tool.version} cannot be given a preset: ${detail}.`
  return new ConfiguratorError('SEAM_MOVED', problem, {
    file: tool.dir,
    fix: 'Upgrade configurator, or install an earlier Prettier 3.',
  })
}

/**
 * Runs Prettier's command line. `prepare` is called once the arguments are parsed.
 * @throws `SEAM_MOVED`, and what `prepare` or a replacement throws
 */
export async function runCli(
  files: Files,
  { tool, stock }: { tool: Tool; stock: Prettier },
  args: readonly string[],
  prepare: (command: Command) => Promise<Replacements>,
): Promise<void> {
  const internal = (stock as { __internal?: { createIsIgnoredFunction?: CreateIsIgnored } })
    .__internal
  const createStock = internal?.createIsIgnoredFunction
  if (!createStock) throw moved(tool, 'it has no createIsIgnoredFunction')

  let ours: Replacements
  const createIsIgnoredFunction: CreateIsIgnored = async (...parameters) => {
    const isIgnored = await createStock(...parameters)
    return (file) => ours.isIgnored(file) ?? isIgnored(file)
  }
  const lookUps: ConfigApi = {
    resolveConfig: (file, options) => ours.resolveConfig(file, options),
    resolveConfigFile: (file) => ours.resolveConfigFile(file),
    getFileInfo: (file, options) => ours.getFileInfo(file, options),
  }
  const cli = await link(files, tool, {
    ...stock,
    ...lookUps,
    __internal: { ...internal, createIsIgnoredFunction },
  })

  let failure: ConfiguratorError | undefined
  cli.wrapMain((main) => async (context) => {
    const expand = async (): Promise<string[]> => {
      const found: string[] = []
      for await (const { filename } of cli.expandPatterns(context))
        if (filename) found.push(filename)
      return found
    }
    try {
      ours = await prepare({
        ...context.argv,
        ignorePaths: context.argv.ignorePath,
        patterns: context.filePatterns,
        files: expand,
      })
      await main(context)
    } catch (error) {
      // Prettier would report it with exit code 1, which means "not formatted".
      if (!(error instanceof ConfiguratorError)) throw error
      failure = error
    }
  })
  await cli.run(args)
  if (failure) throw failure
}

/**
 * Evaluates the CLI's bundle with `api` in place of its import of Prettier. The bundle has a few
 * plain imports and no live bindings, so it can run as the body of a function. A loader hook would
 * do the same, but on Node 20 it starts a thread, and it cannot be taken back.
 */
async function link(files: Files, tool: Tool, api: object): Promise<Cli> {
  const [file] = files.find(join(tool.dir, 'internal'), ['legacy-cli.mjs', 'cli.mjs'])
  if (file === undefined) throw moved(tool, 'its bundle is missing')
  const source = readFileSync(file, 'utf8')
  const missing = LANDMARKS.find((landmark) => !landmark.test(source))
  if (missing) throw moved(tool, `nothing in it matches ${missing.source}`)

  const url = pathToFileURL(file).href
  const require = createRequire(file)
  const load = async (specifier: string): Promise<unknown> => {
    if (specifier === API) return api
    if (isBuiltin(specifier)) return builtin(specifier)
    return import(pathToFileURL(require.resolve(specifier)).href)
  }
  try {
    const evaluate = compileFunction(asFunctionBody(source), ['__link'], { filename: file })
    return await (evaluate as (link: object) => Promise<Cli>)({ load, url })
  } catch (error) {
    throw moved(tool, String(error))
  }
}

/** The bundle imports these for `--cache` and for a terminal, and they are slow to load. */
const RARELY_USED = /^(?:node:)?(?:crypto|readline)$/

/** What `import` gives for a module of Node.js, without loading the parts that it keeps for later. */
function builtin(name: string): object {
  const exports = RARELY_USED.test(name)
    ? new Proxy({}, { get: (_, key): unknown => Reflect.get(process.getBuiltinModule(name)!, key) })
    : process.getBuiltinModule(name)!
  // `await` asks for `then`, which must not be what loads it.
  return Object.create(exports, { default: { value: exports }, then: {} }) as object
}

function asFunctionBody(source: string): string {
  // Imports are hoisted, so they move to the first line. Other lines keep their numbers.
  let imports = ''
  const hoist = (statement: string, name = '', rest = '', specifier = ''): string => {
    const module = `await __link.load("${specifier}")`
    const binding = rest.replace('* as ', '').replaceAll(' as ', ': ').replace(/\s+/g, ' ')
    if (name) imports += `const { default: ${name} } = ${module};`
    if (binding) imports += `const ${binding} = ${module};`
    return statement.replace(/.+/g, '')
  }
  const body = source
    .replace(IMPORT, hoist)
    .replace(/^export \{[^}]*\};$/m, '')
    .replaceAll('import.meta.url', '__link.url')
    .replaceAll('await import(', 'await __link.load(')
  const exposed = 'return { run, expandPatterns, wrapMain(wrap) { main = wrap(main) } }'
  return `"use strict"; return (async () => {${imports}${body}\n${exposed}})()`
}
