import { join, resolve } from 'node:path'
import {
  declaredRange,
  posixRelative,
  readManifest,
  type Adapter,
  type Resolver,
} from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'
import { callsOf } from '../extract/scripts.ts'
import { membersOf } from '../pipeline/install/installer.ts'
import type { Draft } from '../pipeline/plan/draft.ts'
import { lacks } from '../pipeline/plan/shipped-presets.ts'
import { kindsOf, sampleOf } from '../pipeline/try/sample.ts'

const OTHER_FORMATTERS = ['@biomejs/biome', 'dprint', 'oxfmt']

/** What a project goes on deciding for itself. */
export interface Kept {
  /** The tools that it has set up. They get no preset for now. */
  readonly own: readonly Adapter[]
  /** The config files that some of them need in order to be found, by name. */
  readonly configs: readonly { readonly name: string; readonly text: string }[]
  /** Formatters that it does without, as something else decides its layout. */
  readonly unwanted: readonly Adapter[]
  /** The package that formats in their place. */
  readonly formatter: string | undefined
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
  const named = new Map(
    adapters
      .filter((adapter) => !configured.includes(adapter))
      .flatMap((adapter) =>
        namedByFlag(resolver, adapter, dir).map((one) => [adapter, one] as const),
      ),
  )
  configured.push(...named.keys())
  const formatters = adapters.filter((one) => 'format' in one && !configured.includes(one))
  const formatter = OTHER_FORMATTERS.find(declares)
  const isLaidOut =
    formatters.length > 0 &&
    (formatter !== undefined || (await lintsLayout(resolver, configured, dir)))
  const onDefaults = isLaidOut ? [] : formatters.filter(({ tool }) => declares(tool))
  const kept = {
    own: adapters.filter((one) => configured.includes(one) || onDefaults.includes(one)),
    configs: [...named.values(), ...onDefaults.flatMap(({ starter }) => starter ?? [])],
    unwanted: isLaidOut ? formatters : [],
    formatter,
  }
  return kept.own.length + kept.unwanted.length > 0 ? kept : undefined
}

/** A root config that leads to the one which the scripts pass with a flag. */
function namedByFlag({ files }: Resolver, adapter: Adapter, dir: string): Kept['configs'] {
  const path = callsOf(readManifest(files, dir), adapter.tool)
    .map(({ args }) => /(?:^|\0)(?:-c|--config)[\0=]([^\0]+)/.exec(args.join('\0'))?.[1])
    .find((one) => one !== undefined && files.kind(resolve(dir, one)) === 'file')
  const extending = adapter.editorSetup?.extending
  return path && extending ? [extending(`./${posixRelative(dir, resolve(dir, path))}`)] : []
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

/** Whether a preset would run a second linter or formatter beside one that is kept. */
export function competes(preset: string, { own, formatter = 'oxfmt' }: Kept): boolean {
  const tools = [...own.map(({ tool }) => tool), ...(formatter === 'oxfmt' ? [] : ['prettier'])]
  return tools.some((tool) => lacks(preset, tool))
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
export function writeConfigs(draft: Draft, { configs }: Kept): void {
  for (const { name, text } of configs) {
    draft.write(join(draft.dir, name), text)
    draft.step(`write ${name}, which says what the project's scripts go by: ${text.trim()}`)
  }
}
