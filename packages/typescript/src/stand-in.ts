// tsc runs on a stand-in for each tsconfig file. It lies in the cache, and sends all output there.
import { dirname, join, resolve } from 'node:path'
import {
  findPackage,
  isInside,
  isRecord,
  packageOf,
  posixRelative,
  type Files,
} from '@configurator/core'
import { mergeConfigs, type Part } from '@configurator/core/kit'
import {
  absolute,
  mapAliases,
  mapPaths,
  MERGE,
  type Options,
  type Paths,
  type Tsconfig,
} from './tsconfig.ts'

/** All layers as one, with absolute paths, and with the defaults that depend on where the file lies. */
function flatten({ file, layers }: Part): Tsconfig & { compilerOptions: Options } {
  const configs = layers.map(({ config, dir }) =>
    mapPaths(config, (path) => absolute(dir, file, path)),
  )
  const { compilerOptions: options = {}, ...config }: Tsconfig = mergeConfigs(
    { merge: MERGE },
    configs,
  )
  const aliasing = layers[configs.findLastIndex((one) => one.compilerOptions?.paths)]?.file ?? file
  options.paths = mapAliases(options.paths ?? {}, (path) =>
    absolute(options.baseUrl ?? dirname(aliasing), file, path),
  )
  config.include ??= config.files ? [] : [dirname(file)]
  if (config.files?.length === 0 && config.include.length > 0) delete config.files
  config.exclude ??= [options.outDir ?? [], options.declarationDir ?? []].flat()
  if (options.composite) options.rootDir ??= dirname(file)
  return { ...config, compilerOptions: options }
}

/** A referenced package names its built files, which need not exist. These aliases lead to their source. */
function addSourceAliases(files: Files, from: string, part: Part, paths: Paths): void {
  for (const other of part.references) addSourceAliases(files, from, other, paths)
  const { rootDir, outDir, declarationDir = outDir } = flatten(part).compilerOptions
  const { dir = '', manifest: { name = '', exports, types, main } = {} } =
    packageOf(files, part.file) ?? {}
  if (!rootDir || !declarationDir || findPackage(files, name, from)?.dir !== dir) return
  const hasSubpaths = isRecord(exports) && Object.keys(exports)[0]?.startsWith('.')
  for (const [subpath, value] of Object.entries(
    hasSubpaths ? exports : { '.': exports ?? [types, main] },
  )) {
    const targets = [...JSON.stringify(value).matchAll(/"([^"]+)"/g)]
      .map(([, target = '']) => resolve(dir, target.replace(/\.d\.([cm]?)ts$/, '.$1js')))
      .filter((target) => isInside(declarationDir, target))
      .map((target) => join(rootDir, posixRelative(declarationDir, target)))
    if (targets.length > 0) paths[name + subpath.slice(1)] ??= targets
  }
}

export function standIn(files: Files, part: Part): Tsconfig {
  const { file, home, references } = part
  const { compilerOptions: options, ...config } = flatten(part)
  for (const other of references) addSourceAliases(files, dirname(file), other, options.paths ?? {})
  // Other parts read the declarations of one that is composite. Nothing else is emitted.
  const output =
    options.composite && !options.noEmit
      ? { emitDeclarationOnly: true, declarationDir: join(home, 'types'), noEmitOnError: false }
      : {
          noEmit: true,
          emitDeclarationOnly: false,
          declarationDir: undefined,
          outDir: options.rootDir && options.outDir,
        }
  const record = { incremental: true, tsBuildInfoFile: join(home, 'record'), outFile: undefined }
  return {
    ...config,
    compilerOptions: { ...options, ...output, ...record },
    references: references.map((other) => ({ path: other.home })),
  }
}
