import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Resolver } from '@configurator/core'
import type { FileInfoOptions, FileInfoResult, Options, ResolveConfigOptions } from 'prettier'
import { configFor } from './config-for.ts'
import { resolveWithEditorconfig } from './editorconfig/without-layers.ts'
import { ignoreOf, type IgnoreRequest } from './ignore-of.ts'
import type { Prettier } from './load-prettier.ts'
import { oldDefaults } from './old-defaults.ts'
import { validate } from './validate.ts'

type PathLike = string | URL

/** The functions of Prettier's API that look for configuration. */
export interface ConfigApi {
  readonly resolveConfig: (
    file?: PathLike,
    options?: ResolveConfigOptions,
  ) => Promise<Options | null>
  readonly resolveConfigFile: (file?: PathLike) => Promise<string | null>
  readonly getFileInfo: (file: PathLike, options?: FileInfoOptions) => Promise<FileInfoResult>
}

export function toPath(file: PathLike): string {
  return file instanceof URL || file.startsWith('file:') ? fileURLToPath(file) : resolve(file)
}

/** With no file, as for standard input, Prettier searches from the working directory. */
export function startOf(file: PathLike | undefined): string {
  return file ? toPath(file) : join(process.cwd(), 'stdin')
}

/**
 * Those functions with the field honoured. For a file that no layer governs they are `stock`'s.
 * @param ignores what to ask of `ignoreOf`, in place of the `ignorePath` given to `getFileInfo`
 */
export function createApi(resolver: Resolver, stock: Prettier, ignores?: IgnoreRequest): ConfigApi {
  const resolveConfig: ConfigApi['resolveConfig'] = async (file, options = {}) => {
    const config = await configFor(resolver, startOf(file), {
      config: options.config ? toPath(options.config) : undefined,
      editorconfig: Boolean(file && options.editorconfig),
      overrides: Boolean(file),
    })
    if (config) await validate(resolver, stock, config)
    const found =
      config?.options ??
      (await (file
        ? resolveWithEditorconfig(resolver, stock, toPath(file), options)
        : stock.resolveConfig(file as PathLike, options)))
    return found && { ...oldDefaults(resolver, startOf(file)), ...found }
  }

  const resolveConfigFile: ConfigApi['resolveConfigFile'] = async (file) => {
    const config = await configFor(resolver, startOf(file), { editorconfig: false })
    return config?.layers.at(-1)?.config.file ?? stock.resolveConfigFile(file)
  }

  const getFileInfo: ConfigApi['getFileInfo'] = async (file, options = {}) => {
    const { ignorePath, withNodeModules } = options
    const ignorePaths = ignorePath ? [ignorePath].flat().map(toPath) : undefined
    const verdict = ignoreOf(resolver, toPath(file), ignores ?? { ignorePaths, withNodeModules })
    if (!verdict) return stock.getFileInfo(file, options)
    if (verdict.ignored) return { ignored: true, inferredParser: null }

    const config = options.resolveConfig === false ? null : await resolveConfig(file)
    const parser = (options as Options).parser ?? config?.parser
    if (typeof parser === 'string') return { ignored: false, inferredParser: parser }
    const plugins = [...(config?.plugins ?? []), ...(options.plugins ?? [])]
    return stock.getFileInfo(file, { plugins, resolveConfig: false, withNodeModules: true })
  }

  return { resolveConfig, resolveConfigFile, getFileInfo }
}
