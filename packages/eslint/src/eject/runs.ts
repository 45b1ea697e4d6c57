import type { EjectRequest } from '@configurator/core'
import { isGenerated } from '../marks.ts'
import { entryOf } from '../published/entry.ts'
import type { Sources } from '../sources.ts'
import type { Entry } from '../types.ts'

/** Entries of one module that are spread in one place. */
export interface Run {
  readonly entries: Entry[]
  /** How many entries the module gave before these. */
  readonly start: number
  /** Where its next run starts. */
  end: number
}

/**
 * The runs of the modules, by their first entry. A module has several where the field names its
 * configs with another layer between them, as in `["a#strict", "b", "a#stylistic"]`.
 */
export function runsOf(
  { resolver }: EjectRequest,
  { presets }: Sources,
  entries: readonly Entry[],
  isModule: (entry: Entry) => boolean,
): Map<Entry, Run> {
  const published = new Set(presets.map((preset) => entryOf(resolver.files, preset)))
  const written = entries.filter(({ config }) => !isGenerated(config))
  const runs = new Map<Entry, Run>()
  const latest = new Map<string, Run>()
  for (const [index, entry] of written.entries()) {
    if (!isModule(entry)) continue
    const { source } = entry
    const last = latest.get(source)
    if (last && (!published.has(source) || written[index - 1]?.source === source)) {
      last.entries.push(entry)
      continue
    }
    const start = last ? last.start + last.entries.length : 0
    if (last) last.end = start
    const run = { entries: [entry], start, end: Infinity }
    runs.set(entry, run)
    latest.set(source, run)
  }
  return runs
}
