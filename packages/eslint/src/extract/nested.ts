import { dirname, join } from 'node:path'
import { isPointer, type Resolver } from '@configurator/core'
import {
  addSettings,
  applyEdits,
  exportedValue,
  insertAt,
  tokenize,
  type Extraction,
} from '@configurator/core/kit'
import type { Block } from '../block.ts'
import { expandEslintrc, isRoot } from '../eslintrc/expand.ts'
import { readEslintrc } from '../eslintrc/read.ts'
import { ADAPTER, ESLINTRC_NAMES, FLAT_NAMES, LOCAL_NAMES } from '../file-names.ts'
import { flatBlocks, importFlatConfig } from '../flat.ts'
import { Modules } from '../modules/modules.ts'
import { findEslintrc } from '../sources.ts'
import { packagesIn } from './eslintrc-names.ts'

/**
 * Leaves nested configs in place. One that replaced the root's will now add to the preset, so a
 * package is given no preset for ESLint, and any other turns off the rules that it did not have.
 */
export async function keepNested(
  extraction: Extraction,
  root: string,
  isFlat: boolean,
): Promise<void> {
  const { resolver, hasPreset } = extraction.request
  const { files } = resolver
  for (const dir of extraction.nestedDirs([
    'package.json',
    ...FLAT_NAMES,
    ...LOCAL_NAMES,
    ...ESLINTRC_NAMES,
  ])) {
    const flat = files
      .find(dir, [...FLAT_NAMES, ...LOCAL_NAMES])
      .find((one) => !isPointer(files, one, ADAPTER))
    const file = flat ?? (isFlat ? undefined : findEslintrc(files, dir))
    if (file === undefined || file === root) continue
    const data = flat === undefined ? await readEslintrc(files, file) : undefined
    for (const name of packagesIn(data)) extraction.keptPackages.add(name)
    const name = extraction.nameOf(file)
    extraction.notes.push(`${name} stays, as the top layer for its directory.`)
    if (flat === undefined && !isRoot(data)) continue

    const extra = rulesOnlyIn(
      await blocksOf(resolver, root, isFlat),
      await blocksOf(resolver, file, flat !== undefined),
    )
    if (extra.length === 0) continue
    if (!hasPreset && files.kind(join(dir, 'package.json'))) {
      extraction.independent.push(dir)
      continue
    }
    const rules = Object.fromEntries(extra.map((id) => [id, 'off']))
    const original = files.text(file) ?? ''
    const text =
      flat === undefined ? addSettings(file, original, { rules }) : withFirst(original, { rules })
    if (text !== undefined) extraction.changes.push({ action: 'write', file, text })
    const outcome = text === undefined ? 'so it gains' : 'so it now turns off'
    extraction.notes.push(
      `${name} replaced the root's config, but adds to a preset, ${outcome} the rules that it lacked.`,
    )
  }
}

async function blocksOf(resolver: Resolver, file: string, isFlat: boolean): Promise<Block[]> {
  const { files } = resolver
  const dir = dirname(file)
  if (isFlat) return flatBlocks(files, (await importFlatConfig(resolver, file)).default, file, dir)
  const project = { dir, manifest: join(dir, 'package.json'), field: new Map<string, string[]>() }
  const sources = { project, presets: [], flat: undefined, eslintrcs: [file], dir }
  return expandEslintrc(await readEslintrc(files, file), file, dir, new Modules(resolver, sources))
}

function rulesOnlyIn(outer: readonly Block[], inner: readonly Block[]): string[] {
  const settings = (blocks: readonly Block[]): [string, unknown][] =>
    blocks.flatMap(({ flat, eslintrc }) => Object.entries((flat ?? eslintrc)?.rules ?? {}))
  const own = new Set(settings(inner).map(([id]) => id))
  const isOn = (setting: unknown): boolean => !/^(?:0|off)$/i.test(String([setting].flat()[0]))
  const ids = settings(outer).flatMap(([id, setting]) => (isOn(setting) && !own.has(id) ? id : []))
  return [...new Set(ids)]
}

/** Puts an object first in the exported array, or among the arguments of `defineConfig` and its like. */
function withFirst(text: string, config: object): string | undefined {
  const tokens = tokenize(text)
  const value = exportedValue(tokens)
  const open = tokens.findIndex(
    (token, at) => at >= value && token.kind !== 'word' && token.text !== '.',
  )
  const isHelper = /^(?:defineConfig\w*|config)$/.test(tokens[open - 1]?.text ?? '')
  const bracket = tokens[open]
  if (!bracket || !(bracket.text === '(' ? isHelper : bracket.text === '[' && open === value))
    return undefined
  const comment = '// These are rules of the preset, which lies beneath this file.'
  return applyEdits(text, [insertAt(bracket.end, `\n  ${comment}\n  ${JSON.stringify(config)},`)])
}
