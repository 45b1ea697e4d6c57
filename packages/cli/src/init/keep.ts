import { join } from 'node:path'
import { declaredRange, readManifest, type Adapter, type Resolver } from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'
import type { Draft } from '../install/draft.ts'
import { membersOf } from '../install/installer.ts'
import { kindsOf, sampleOf } from '../trial/sample.ts'

const OTHER_FORMATTERS = ['@biomejs/biome', 'dprint', 'oxfmt']

/** What a project goes on deciding for itself. */
export interface Kept {
  /** The tools that it has set up. They get no preset for now. */
  readonly own: readonly Adapter[]
  /** The formatters among them that it runs on their defaults, with no config. */
  readonly onDefaults: readonly Adapter[]
  /** Formatters that it does without, as something else decides its layout. */
  readonly unwanted: readonly Adapter[]
}

/** There is nothing to keep in a project that has set up no tool. */
export async function findKept(
  resolver: Resolver,
  adapters: readonly Adapter[],
  dir: string,
): Promise<Kept | undefined> {
  const dirs = [dir, ...membersOf(resolver, dir)]
  const declares = (name: string): boolean =>
    dirs.some((one) => declaredRange(readManifest(resolver.files, one), name) !== undefined)
  const configured = adapters.filter((adapter) =>
    dirs.some((one) => adapter.ownConfigs?.(resolver, one).length),
  )
  const formatters = adapters.filter((one) => 'format' in one && !configured.includes(one))
  const isLaidOut =
    formatters.length > 0 &&
    (OTHER_FORMATTERS.some(declares) || (await lintsLayout(resolver, configured, dir)))
  const onDefaults = isLaidOut ? [] : formatters.filter(({ tool }) => declares(tool))
  const kept = {
    own: adapters.filter((one) => configured.includes(one) || onDefaults.includes(one)),
    onDefaults,
    unwanted: isLaidOut ? formatters : [],
  }
  return kept.own.length + kept.unwanted.length > 0 ? kept : undefined
}

async function lintsLayout(
  resolver: Resolver,
  adapters: readonly Adapter[],
  dir: string,
): Promise<boolean> {
  const linters = adapters.filter((adapter) => 'lint' in adapter)
  if (linters.length === 0) return false
  const kinds = kindsOf(resolver, selectFiles(resolver, dir, []).files)
  const files = sampleOf(kinds, 4 * kinds.length)
  // One that cannot run is reported when the result is tried.
  const results = await Promise.allSettled(
    linters.map(async (linter) => linter.checkStock?.({ resolver, files })),
  )
  return results.some((result) => result.status === 'fulfilled' && result.value?.ownsLayout)
}

export function describeKept({ own, unwanted }: Kept, preset: string): string {
  const titles = (list: readonly Adapter[]): string => list.map(({ title }) => title).join(', ')
  const parts = [
    ...(own.length > 0 ? [`${titles(own)} as now`] : []),
    ...(unwanted.length > 0 ? [`no ${titles(unwanted)}`] : []),
    `${preset} for any other tool`,
  ]
  return `this project's rules and style (${parts.join('; ')})`
}

/** The field that leaves the kept tools as they are. */
export function keptField({ own, unwanted }: Kept, specifier: string): Record<string, unknown> {
  return Object.fromEntries([
    ['default', specifier],
    ...own.map(({ tool }) => [tool, []] as const),
    ...unwanted.map(({ tool }) => [tool, false] as const),
  ] as [string, unknown][])
}

/** `check` runs only a tool that something configures. */
export function writeDefaults(draft: Draft, { onDefaults }: Kept): void {
  for (const { title, starter } of onDefaults) {
    if (!starter) continue
    draft.write(join(draft.dir, starter.name), starter.text)
    draft.step(`write an empty ${starter.name}, as the project runs ${title} on its defaults`)
  }
}
