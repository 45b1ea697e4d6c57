import type { Adapter, Change } from '@configurator/core'
import type { Draft } from './draft.ts'
import type { OurPackages } from './our-packages.ts'

/** What a command hands to the pipeline. Making one writes nothing. */
export interface Plan {
  readonly draft: Draft
  readonly ourPackages: OurPackages
  readonly adapters: readonly Adapter[]
  /** The packages that the field names. */
  readonly presets: readonly string[]
  /** The tools that are to have a pointer. */
  readonly pointers: ReadonlySet<string>
  /** The arguments of a run that installs nothing and finishes the job. */
  readonly finish: readonly string[]
  /** Whether to opt in to the tools that wait for that, where it costs nothing. */
  readonly optsIn?: boolean
  /** To be made before the draft's. */
  readonly changes?: readonly Change[]
}
