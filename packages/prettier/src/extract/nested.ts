import { join } from 'node:path'
import { addSettings, type Extraction } from '@configurator/core/kit'
import { loadConfig, type LoadedConfig, type Options } from '../config/load.ts'
import { isManifest } from '../config/read.ts'
import { CONFIG_NAMES, LOCAL_NAMES, ownConfigs } from '../config/search.ts'
import { editorconfigFor } from '../editorconfig/cascade.ts'
import { loadPrettier } from '../load-prettier.ts'

/**
 * Leaves nested configs in place. Each replaced the root's and will now add to the preset, so it
 * is given the values that it had for the options that only the root set.
 */
export async function keepNested(
  extraction: Extraction,
  root: LoadedConfig | undefined,
  added: Options,
): Promise<void> {
  const { resolver, dir: top, hasPreset } = extraction.request
  const blocks = [root?.options ?? {}, ...(root?.overrides ?? []).map(({ options }) => options)]
  const keys = new Set(blocks.flatMap((options) => Object.keys(options)))
  for (const dir of extraction.nestedDirs([...CONFIG_NAMES, ...LOCAL_NAMES])) {
    const [file] = ownConfigs(resolver, dir)
    if (file === undefined || file === root?.file) continue
    const name = extraction.nameOf(file)
    extraction.notes.push(`${name} stays, as the top layer for its directory.`)
    const { options } = await loadConfig(resolver, file)
    const { stock } = await loadPrettier(resolver, top)
    const defaults = new Map<string | undefined, unknown>([
      ...(await stock.getSupportInfo()).options.map((one) => [one.name, one.default] as const),
      ...Object.entries(added),
      ...(await editorconfigFor(resolver, join(dir, 'index.js'))).map(
        ([key, { value }]) => [key, value] as const,
      ),
    ])
    const missing = [...keys].filter(
      (key) =>
        key !== 'plugins' &&
        options[key] === undefined &&
        defaults.get(key) !== undefined &&
        blocks.some((block) => block[key] !== undefined && block[key] !== defaults.get(key)),
    )
    if (missing.length === 0) continue

    const pinned = Object.fromEntries(missing.map((key) => [key, defaults.get(key)]))
    const original = resolver.files.text(file) ?? ''
    // Over a preset, the values that it had were the preset's and not the defaults.
    const text = hasPreset || isManifest(file) ? undefined : addSettings(file, original, pinned)
    if (text !== undefined) extraction.changes.push({ action: 'write', file, text })
    else if (!hasPreset && resolver.files.kind(join(dir, 'package.json'))) {
      extraction.independent.push(dir)
      continue
    }
    const outcome = text === undefined ? 'so it gains' : 'so it now spells out'
    extraction.notes.push(
      `${name} replaced the root's config, but adds to a preset, ${outcome} ${missing.join(', ')}.`,
    )
  }
}
