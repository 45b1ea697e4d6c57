import { dirname, extname, join, relative, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { isConfiguratorError, isInside, type Adapter } from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'
import type { LoadedProject } from '../pipeline/try/load-project.ts'

const MAX_SAMPLES = 60

/**
 * The project's own config files, each with the keys to which it gives the value that a preset
 * gives already. A key counts only if that is so for every file that was tried.
 */
export async function ownSettings(
  { resolver, project }: LoadedProject,
  adapters: readonly Adapter[],
): Promise<Map<string, string[]>> {
  const verdicts = new Map<string, Map<string, boolean>>()
  const samples = new Map<string, string>()
  for (const file of [
    ...selectFiles(resolver, project.dir, []).files,
    join(project.dir, 'index.js'),
  ]) {
    // Configs tell files apart by directory, and by suffixes such as .test.js.
    const kind = dirname(file) + (/(?:\.\w+){1,2}$/.exec(file)?.[0] ?? extname(file))
    if (!samples.has(kind) && resolver.projectOf(file) === project) samples.set(kind, file)
  }
  const stride = Math.ceil(samples.size / MAX_SAMPLES)

  for (const adapter of adapters) {
    const presets = resolver.layersOf(project.manifest, adapter.tool)?.presets ?? []
    const isPresets = (file: string): boolean =>
      presets.some(({ dir, root }) => isInside(isInside(root, project.dir) ? dir : root, file))
    const isOwn = (file: string): boolean =>
      isInside(project.dir, file) &&
      !isPresets(file) &&
      !relative(project.dir, file).split(sep).includes('node_modules')

    for (const file of [...samples.values()].filter((_, index) => index % stride === 0)) {
      const explanation = await adapter.explain?.(resolver, file).catch((error: unknown) => {
        // A broken config has been reported among the problems.
        if (!isConfiguratorError(error)) throw error
      })
      for (const { key, value, source, overrode, isItem } of explanation?.settings ?? []) {
        // Lists are joined, so an entry overrides nothing.
        if (isItem) continue
        for (const { source: file } of [...overrode, { source }])
          if (isOwn(file) && !verdicts.has(file)) verdicts.set(file, new Map())
        const keys = verdicts.get(source)
        if (!keys) continue
        const under = overrode.at(-1)
        const isSame =
          under !== undefined && isPresets(under.source) && isDeepStrictEqual(under.value, value)
        keys.set(key, isSame && keys.get(key) !== false)
      }
    }
  }
  return new Map(
    [...verdicts].map(([file, keys]) => [
      file,
      [...keys.keys()].filter((key) => keys.get(key)).sort(),
    ]),
  )
}
