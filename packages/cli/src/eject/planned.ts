import type { EjectedAssets, Ejection, Preset, Project } from '@configurator/core'

export interface Planned {
  readonly project: Project
  readonly presets: readonly Preset[]
  readonly assets: EjectedAssets
  readonly ejections: Map<string, Ejection>
}
