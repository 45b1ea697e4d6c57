import type { Preset } from './preset.ts'
import { Resolver, type Project } from './resolver.ts'

export interface FoundConfigs {
  /** Globs in the configs are relative to `project.dir`. */
  readonly project: Project
  /** Lowest layer first. Modules that a config names resolve from its `path`. */
  readonly configs: readonly { readonly path: string; readonly preset: Preset }[]
}

export interface FindConfigsOptions {
  /** The tool's key in the field. */
  readonly tool: string
  /** The names of its config file, the preferred one first. */
  readonly names: readonly string[]
  /** Pass one to share a cache between calls. */
  readonly resolver?: Resolver
}

/**
 * All that a tool needs to honour the field: its config file in each preset that governs `file`.
 * Gives `undefined` where there is no field, and the tool should then behave as it always has.
 * @throws what `Resolver.layersOf` throws
 */
export function findConfigs(file: string, options: FindConfigsOptions): FoundConfigs | undefined {
  const { tool, names, resolver = new Resolver() } = options
  const layers = resolver.layersOf(file, tool)
  if (!layers) return undefined
  const configs = layers.presets.flatMap((preset) => {
    const [path] = preset.isForeign ? [preset.entry] : resolver.files.find(preset.dir, names)
    return path === undefined ? [] : [{ path, preset }]
  })
  return { project: layers.project, configs }
}
