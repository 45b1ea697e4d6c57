import { basename, dirname, join } from 'node:path'
import {
  ancestorsInRepository,
  findBelow,
  notAConfig,
  type Preset,
  type Project,
  type Resolver,
} from '@configurator/core'
import { authorshipOf, type Authorship } from '@configurator/core/kit'
import { findOldFlow } from './flow-bin.ts'

export const CONFIG = '.flowconfig'
export const LOCAL_CONFIG = '.flowconfig.local'

/** A directory that Flow checks as one program. */
export interface FlowRoot {
  readonly dir: string
  /** Those that have a .flowconfig, lowest first. */
  readonly presets: readonly Preset[]
  /** Who wrote the .flowconfig in `dir`. */
  readonly authorship: Authorship
  /** If not, Flow reads the .flowconfig in `dir` as it stands. */
  readonly isMerged: boolean
}

/**
 * The root of a file: the nearest directory of its project that has a .flowconfig, or else the
 * project. There is none where no layer configures Flow.
 * @throws what `Resolver.layersOf` throws
 */
export function findRoot(resolver: Resolver, file: string): FlowRoot | undefined {
  const { files } = resolver
  return resolver.memo(`flow\0root\0${dirname(file)}`, () => {
    const layers = resolver.layersOf(file, 'flow')
    const all = layers?.presets ?? []
    // Flow has no shareable configs.
    const foreign = all.find(({ isForeign }) => isForeign)
    if (foreign) throw notAConfig(foreign, 'Flow')
    const presets = all.filter(({ dir }) => files.kind(join(dir, CONFIG)) === 'file')

    for (const dir of ancestorsInRepository(files, dirname(file))) {
      const isProject = dir === layers?.project.dir
      // A .flowconfig in config/ is a preset's, kept in this project, and marks no root.
      if (layers && !isProject && basename(dir) === 'config') continue
      const authorship = authorshipOf(files.text(join(dir, CONFIG)))
      if (authorship !== 'absent' || isProject) {
        const hasLocal = files.kind(join(dir, LOCAL_CONFIG)) === 'file'
        const hasLayers = presets.length > 0 || hasLocal || authorship === 'generated'
        // An old Flow would stop at a merged file, so the one that was written for it stands.
        const stands =
          authorship === 'edited' || (authorship === 'hand-written' && findOldFlow(resolver, dir))
        const isMerged = layers !== undefined && hasLayers && !stands
        return isMerged || authorship !== 'absent'
          ? { dir, presets, authorship, isMerged }
          : undefined
      }
    }
    return undefined
  })
}

/** The directories beneath a project that have a .flowconfig and belong to that project. */
export function nestedRoots(resolver: Resolver, project: Project): string[] {
  return findBelow(resolver, project.dir, [CONFIG]).filter(
    (dir) => resolver.projectOf(join(dir, CONFIG)) === project,
  )
}

/** The names of the files in a merged root that hold the project's own settings, lowest first. */
export function ownConfigNames({ authorship }: FlowRoot): string[] {
  return authorship === 'hand-written' ? [CONFIG, LOCAL_CONFIG] : [LOCAL_CONFIG]
}
