import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  addCommand,
  checkEncoding,
  ConfiguratorError,
  importFresh,
  isRecord,
  moduleFailed,
  resolveModule,
  type Files,
  type Resolver,
} from '@configurator/core'
import type { Block } from './block.ts'
import type { FlatConfig } from './types.ts'

interface Jiti {
  createJiti(from: string, options: object): { import(url: string): Promise<{ default?: unknown }> }
}

function loadsTypeScriptNatively(): boolean {
  if ('Bun' in globalThis || 'Deno' in globalThis) return true
  const flags = [process.env.ESLINT_FLAGS, ...process.argv].join()
  return flags.includes('unstable_native_nodejs_ts_config')
}

/**
 * Runs a flat config file. The default export is not awaited, so that a pointer can be told apart.
 * @throws `MODULE_FAILED`, `MODULE_NOT_FOUND`
 */
export async function importFlatConfig(
  { files }: Resolver,
  file: string,
): Promise<{ default?: unknown }> {
  if (!file.endsWith('ts') || loadsTypeScriptNatively()) return importFresh(files, file)

  // As in ESLint, a TypeScript config needs the project's jiti.
  const jiti = resolveModule(files, 'jiti', file)
  if (jiti === undefined) {
    throw new ConfiguratorError(
      'MODULE_NOT_FOUND',
      'ESLint needs jiti to load a TypeScript config.',
      {
        file,
        fix: `Run \`${addCommand(files, resolve(file, '..'), 'jiti')}\`.`,
      },
    )
  }
  // Read only to put the file on record, so that an edit is noticed.
  files.text(file)
  try {
    const loaded = (await import(pathToFileURL(jiti).href)) as { default: Jiti }
    const options = { moduleCache: false }
    const exported = await loaded.default.createJiti(file, options).import(pathToFileURL(file).href)
    return { default: exported.default ?? exported }
  } catch (cause) {
    throw moduleFailed(file, cause)
  }
}

/**
 * The objects of a flat config, with their globs anchored at `baseDir`.
 * @throws `CONFIG_INVALID`, `ENCODING_INVALID`, `MODULE_FAILED`
 */
export async function flatBlocks(
  files: Files,
  exported: unknown,
  source: string,
  baseDir: string,
): Promise<Block[]> {
  let value: unknown
  try {
    value = await exported
  } catch (cause) {
    throw moduleFailed(source, cause)
  }
  return [checkEncoding(files, source, value) ?? []].flat(Infinity).map((config: unknown) => {
    if (!isRecord(config)) {
      throw new ConfiguratorError(
        'CONFIG_INVALID',
        `This flat config holds a value of type ${typeof config}.`,
        {
          file: source,
          fix: 'Export a config object, or an array of them.',
        },
      )
    }
    const flat = config as FlatConfig
    return {
      source,
      baseDir,
      scopes: [],
      flat: { ...flat, basePath: resolve(baseDir, flat.basePath ?? '.') },
    }
  })
}
