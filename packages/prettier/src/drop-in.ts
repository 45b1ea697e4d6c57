// What @configurator/prettier-drop-in is made of. It always runs the Prettier that it carries.
import { createRequire } from 'node:module'
import { basename, dirname, join, resolve } from 'node:path'
import {
  findBelow,
  isConfiguratorError,
  isInside,
  LiveResolvers,
  Resolver,
} from '@configurator/core'
import { createApi, startOf, toPath, type ConfigApi } from './api.ts'
import { isExperimental } from './experimental-cli.ts'
import { ignoreOf } from './ignore-of.ts'
import { importPrettier, type Prettier } from './load-prettier.ts'

/**
 * The functions that take the place of `stock`'s. Each call sees the files as they are at that
 * moment.
 */
export function wrap(stock: Prettier): ConfigApi & Pick<Prettier, 'clearConfigCache'> {
  const resolvers = new LiveResolvers()
  const resolverFor = (file?: string | URL): Resolver => resolvers.for(dirname(startOf(file)))
  return {
    resolveConfig: async (file, options) =>
      createApi(resolverFor(file), stock).resolveConfig(file, options ?? {}),
    resolveConfigFile: async (file) => createApi(resolverFor(file), stock).resolveConfigFile(file),

    // Editors always pass an `ignorePath`, so here it adds to the project's ignores.
    async getFileInfo(file, options = {}) {
      if (typeof file !== 'string' && !(file instanceof URL))
        return stock.getFileInfo(file, options)
      const resolver = resolverFor(file)
      const { withNodeModules } = options
      if (ignoreOf(resolver, toPath(file), { withNodeModules })?.ignored)
        return { ignored: true, inferredParser: null }
      const layers = resolver.layersOf(toPath(file), 'prettier')
      if (!layers?.presets.length) return stock.getFileInfo(file, options)
      const ignorePath = [options.ignorePath || []]
        .flat()
        .map(toPath)
        .filter(
          (path) => basename(path) !== '.prettierignore' || !isInside(layers.project.dir, path),
        )
      const named = await stock.getFileInfo(file, {
        ignorePath,
        resolveConfig: false,
        withNodeModules: true,
      })
      if (named.ignored) return named
      return createApi(resolver, stock, { withNodeModules }).getFileInfo(file, options)
    },

    clearConfigCache() {
      resolvers.clear()
      return stock.clearConfigCache()
    },
  }
}

/** Becomes the `prettier` command of the stock package in `dir`, and reports our errors itself. */
export async function main(dir: string): Promise<void> {
  const args = process.argv.slice(2)
  try {
    if (isExperimental(args) && !mayMeetPreset(args)) {
      const bin = createRequire(import.meta.url)(join(dir, 'bin', 'prettier.cjs')) as {
        __promise?: Promise<void>
      }
      return await bin.__promise
    }
    const [{ run }, stock] = await Promise.all([import('./run.ts'), importPrettier(dir)])
    await run(args, {
      stock,
      tool: { dir, version: stock.version, isDropIn: true, origin: 'project' },
    })
  } catch (error) {
    if (!isConfiguratorError(error)) throw error
    process.stderr.write(`[error] ${error.message}\n`)
    process.exitCode = 2
  }
}

/** Errs on the side of yes: any argument may be a path, and any package beneath may be reached. */
function mayMeetPreset(args: readonly string[]): boolean {
  const resolver = new Resolver()
  const governed = (dir: string): boolean =>
    Boolean(resolver.layersOf(join(dir, 'package.json'), 'prettier')?.presets.length)
  const paths = args.map((arg) => resolve(arg.replace(/^--[\w-]+=/, '').replace(/[*{].*/s, '')))
  const dirs = paths.map((path) =>
    resolver.files.kind(path) === 'directory' ? path : dirname(path),
  )
  return [...new Set([process.cwd(), ...dirs])].some(
    (dir) => governed(dir) || findBelow(resolver, dir, ['package.json']).some(governed),
  )
}
