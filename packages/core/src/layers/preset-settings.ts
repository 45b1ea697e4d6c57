import { ConfiguratorError } from '../errors/errors.ts'
import { closest } from '../errors/suggest.ts'
import type { Files } from '../files/files.ts'
import { lineOfKey } from '../files/lines.ts'
import { parseData } from '../files/parse.ts'
import { isRecord } from '../files/shape.ts'

const KEYS = { extends: 'preset', adapters: 'adapter' } as const

/** What config/preset.json says, as lists of specifiers. */
export type PresetSettings = Readonly<Record<keyof typeof KEYS, readonly string[]>>

/** @throws `PRESET_INVALID`, and the errors of `parseData` */
export function readPresetSettings(files: Files, file: string): PresetSettings {
  const text = files.text(file)
  const data = text === undefined ? {} : (parseData(text, 'jsonc', file) ?? {})
  const invalid = (problem: string, key: string): ConfiguratorError =>
    new ConfiguratorError('PRESET_INVALID', problem, {
      file,
      line: lineOfKey(text, key),
      fix: 'Write it as { "extends": ["some-preset"] }, with "adapters": ["some-adapter"] if it brings a tool.',
    })

  if (!isRecord(data)) throw invalid('preset.json is not an object.', 'extends')
  const unknown = Object.keys(data).find((key) => !Object.hasOwn(KEYS, key) && key !== '$schema')
  if (unknown !== undefined) {
    const meant = closest(unknown, Object.keys(KEYS))
    const guess = meant ? ` Did you mean "${meant}"?` : ''
    throw invalid(`preset.json has an unknown key, "${unknown}".${guess}`, unknown)
  }
  const list = (key: keyof typeof KEYS): string[] =>
    [data[key] ?? []].flat().map((entry: unknown) => {
      if (typeof entry === 'string' && entry.trim() !== '') return entry.trim()
      const article = key === 'adapters' ? 'an' : 'a'
      throw invalid(
        `"${key}" holds ${JSON.stringify(entry)} where ${article} ${KEYS[key]} is expected.`,
        key,
      )
    })
  return { extends: list('extends'), adapters: list('adapters') }
}
