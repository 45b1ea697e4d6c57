import { dirname } from 'node:path'
import { ancestors, type Resolver } from '@configurator/core'
import { FLAT_NAMES } from '../file-names.ts'
import { flatBlocks, importFlatConfig } from '../flat.ts'
import { isGenerated, sourceInName } from '../marks.ts'
import { configOf } from '../resolve-config.ts'
import { findSources } from '../sources.ts'
import type { Entry } from '../types.ts'

/** The config objects for a directory, and where their globs start. */
export interface Layered {
  readonly basePath: string
  readonly entries: readonly Entry[]
  /** The project's flat config, if it holds every layer already. */
  readonly readsField?: string | undefined
}

export async function layeredFor(resolver: Resolver, dir: string): Promise<Layered | undefined> {
  const sources = findSources(resolver, dir)
  if (sources) {
    return resolver.memo(`eslint:explain\0${sources.dir}`, async () => {
      const entries = await configOf(resolver, sources)
      const isSpread = entries.some(
        ({ config, source }) => source === sources.flat && isGenerated(config),
      )
      return {
        basePath: sources.project.dir,
        entries: entries.map(traced),
        readsField: isSpread ? sources.flat : undefined,
      }
    })
  }

  const [flat] = [...ancestors(dir)].flatMap((parent) => resolver.files.find(parent, FLAT_NAMES))
  if (flat === undefined) return undefined
  return resolver.memo(`eslint:explain\0${flat}`, async () => {
    const exported = await importFlatConfig(resolver, flat)
    const blocks = await flatBlocks(resolver.files, exported.default, flat, dirname(flat))
    const entries = blocks.map(({ flat: config = {}, source }) => traced({ config, source }))
    return { basePath: dirname(flat), entries }
  })
}

/** An object that came through a pointer still bears the name of the file that it was made from. */
function traced({ config, source }: Entry): Entry {
  return { config, source: sourceInName(config) ?? source }
}
