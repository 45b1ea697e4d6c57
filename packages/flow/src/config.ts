import { join } from 'node:path'
import type { Preset, Resolver } from '@configurator/core'
import { cacheDirOf, withHeader } from '@configurator/core/kit'
import { binaryToAsk } from './binary.ts'
import { CONFIG, findRoot, LOCAL_CONFIG, ownConfigNames, type FlowRoot } from './find-root.ts'
import { mergeLayers } from './merge/merge.ts'
import { modernize } from './merge/modernize.ts'
import { isRetired } from './merge/retired.ts'
import { placePreset, type Copy } from './preset-files.ts'
import { refusalsOf } from './refusals.ts'
import { safeguards } from './safeguards.ts'
import { inSectionOrder, printSettings, readSettings, type Setting } from './setting.ts'

/** Where the copies go that are committed with a generated .flowconfig. */
export const PORTABLE_COPIES = '.configurator/flow'

export interface FlowConfig {
  readonly root: FlowRoot
  /** Where the merged file belongs, from the root: the value for `--flowconfig-name`. */
  readonly name: string
  readonly text: string
  /** One for each entry of `text`, in order. */
  readonly settings: readonly Setting[]
  /** The presets' libdefs and stubs, which `text` needs. */
  readonly copies: readonly Copy[]
}

/**
 * The merged configuration for a file, which need not exist: for the cache, or with `portable` for
 * the root. Nothing is written. There is none where Flow should run as stock.
 * @throws `CONFIG_INVALID`, `FLOW_FILE_MISSING`, and what `Resolver.layersOf` throws
 */
export function flowConfigOf(
  resolver: Resolver,
  file: string,
  { portable = false } = {},
): FlowConfig | undefined {
  const root = findRoot(resolver, file)
  if (root?.authorship === 'edited' && resolver.projectOf(file)) {
    resolver.warn(
      `${join(root.dir, CONFIG)} was edited after it was generated, so it is used as it stands and no longer follows the preset. Move your changes to ${LOCAL_CONFIG}, delete it, and run \`configurator flow init\`.`,
    )
  }
  if (!root?.isMerged) return undefined
  return resolver.memo(`flow\0config\0${root.dir}\0${portable}`, () =>
    build(resolver, root, portable),
  )
}

function build(resolver: Resolver, root: FlowRoot, portable: boolean): FlowConfig {
  const { files } = resolver
  const copyDir = portable ? PORTABLE_COPIES : cacheDirOf(root.dir, 'flow')
  const read = (file: string): Setting[] => readSettings(files, file)
  const modern = (settings: readonly Setting[], layer: string): Setting[] => {
    const accepted = stillAccepted(resolver, root.dir, settings)
    return settings.flatMap((setting) =>
      accepted.has(setting)
        ? setting
        : modernize(setting, (problem) =>
            resolver.warn(`${setting.source?.file}:${setting.source?.line} (${layer}): ${problem}`),
          ),
    )
  }

  const copies: Copy[] = []
  const layers = root.presets.map((preset, index) => {
    const placement = { root: root.dir, copyDir: `${copyDir}/${folderFor(preset, index)}` }
    const placed = placePreset(files, preset, read(join(preset.dir, CONFIG)), placement)
    copies.push(...placed.copies)
    return modern(placed.settings, `preset ${preset.name}`)
  })
  // Flow loads flow-typed/ unasked, but first, where a preset's libdefs would beat the project's.
  if (layers.flat().some(({ section }) => section === 'libs')) {
    layers.push([{ section: 'libs', value: 'flow-typed' }])
  }
  // A file gives the same result before its move to the local name, during it, and after it.
  const names = ownConfigNames(root)
  const own = new Map(names.map((name) => [files.text(join(root.dir, name)), name]))
  layers.push(...[...own.values()].map((name) => modern(read(join(root.dir, name)), 'the project')))

  const merged = mergeLayers(layers, ({ source }, problem) =>
    resolver.warn(`${source?.file}:${source?.line}: ${problem}`),
  )
  const added = safeguards(files, root.dir, merged, copies.length > 0 ? copyDir : undefined)
  const settings = inSectionOrder([...merged, ...added])
  const text = withHeader('#', LOCAL_CONFIG, printSettings(settings), copies)
  return { root, name: portable ? CONFIG : `${copyDir}/${CONFIG}`, text, settings, copies }
}

/** The retired settings that the installed Flow, being an earlier release, still takes. */
function stillAccepted(resolver: Resolver, dir: string, layer: readonly Setting[]): Set<Setting> {
  const retired = inSectionOrder(layer.filter(isRetired))
  const binary = retired.length > 0 ? binaryToAsk(resolver, dir) : undefined
  if (binary === undefined) return new Set()
  // A condition needs its rollout, which may be in another layer.
  const plain = retired.map(({ section, key, value }) => ({ section, value, ...(key && { key }) }))
  const refused = refusalsOf(binary, plain)?.map(({ setting }) => plain.indexOf(setting))
  return new Set(refused && retired.filter((_, index) => !refused.includes(index)))
}

/** The number keeps apart two presets that were named alike from different places. */
function folderFor({ name }: Preset, index: number): string {
  return [index + 1, ...(name.match(/\w+/g) ?? [])].join('-')
}
