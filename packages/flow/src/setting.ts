import { ConfiguratorError, type Files } from '@configurator/core'
import { parseFlowconfig, type Line } from './parse.ts'

/** In the order in which they are written. */
export const SECTIONS = [
  'version',
  'rollouts',
  'include',
  'ignore',
  'untyped',
  'declarations',
  'libs',
  'lints',
  'strict',
  'options',
] as const

export type Section = (typeof SECTIONS)[number]

export interface Setting {
  readonly section: Section
  /** What stands before `=`, in the sections that have keys. */
  readonly key?: string
  readonly value: string
  /** The condition in `(trial=on) all=true`. */
  readonly when?: { readonly rollout: string; readonly group: string }
  /** Where it was written. A setting that the merge itself needs has no source. */
  readonly source?: { readonly file: string; readonly line: number }
  /** The settings that this one replaced, lowest first. */
  readonly overrode?: readonly Setting[]
}

const CONDITION = /^\(([\w.]+)=([\w.]+)\)\s*(.*)/s
const KEYED = new Set<Section>(['options', 'lints', 'rollouts'])
/** Elsewhere a `#` may be part of a path. */
const TRAILING_COMMENTS = new Set<Section>([...KEYED, 'strict', 'version'])

/**
 * The settings in a file. One that does not exist has none.
 * @throws `CONFIG_INVALID`, and what `Files.text` throws
 */
export function readSettings(files: Files, file: string): Setting[] {
  return settingsOf(parseFlowconfig(files.text(file) ?? '', file))
}

/** @throws `CONFIG_INVALID` */
export function settingsOf(lines: readonly Line[]): Setting[] {
  return lines.flatMap(({ kind, section: name, text, file, line }): Setting[] => {
    if (kind === 'blank' || kind === 'comment') return []
    const source = { file, line }
    const invalid = (problem: string, fix: string): ConfiguratorError =>
      new ConfiguratorError('CONFIG_INVALID', problem, { ...source, fix })

    if (/^(<{7}|={7}|>{7})(\s|$)/.test(text)) {
      throw invalid('This line is a merge conflict marker.', 'Resolve the conflict.')
    }
    const section = SECTIONS.find((known) => known === name)
    if (section === undefined) {
      const problem =
        name === undefined ? 'This line is in no section.' : `Flow has no section [${name}].`
      throw invalid(problem, `Use one of ${SECTIONS.map((known) => `[${known}]`).join(', ')}.`)
    }
    if (kind === 'header') return []

    const [, rollout, group, rest = text] = CONDITION.exec(text) ?? []
    const base = { section, source, ...(rollout && group && { when: { rollout, group } }) }
    const value = TRAILING_COMMENTS.has(section) ? withoutComment(rest) : rest
    if (value.includes('\uFFFD')) {
      throw invalid('This line has bytes that are not UTF-8.', 'Save the file as UTF-8.')
    }
    if (!KEYED.has(section)) return [{ ...base, value }]
    const equals = value.indexOf('=')
    if (equals < 1) throw invalid(`"${text}" has no value.`, 'Write it as name=value.')
    const key = value.slice(0, equals).trim()
    return [{ ...base, key, value: value.slice(equals + 1).trim() }]
  })
}

function withoutComment(text: string): string {
  const quoted = /^[^'#;]*'[^']*'(\s*->\s*'[^']*')?/.exec(text)?.[0] ?? ''
  return (quoted + text.slice(quoted.length).replace(/\s[#;].*/, '')).trim()
}

export function overriding(setting: Setting, replaced: readonly (Setting | undefined)[]): Setting {
  const overrode = replaced.flatMap((lower) => {
    if (!lower) return []
    const { overrode: earlier = [], ...itself } = lower
    return [...earlier, itself]
  })
  return overrode.length === 0 ? setting : { ...setting, overrode }
}

export function textOf({ key, value, when }: Setting): string {
  const text = key === undefined ? value : `${key}=${value}`
  return when ? `(${when.rollout}=${when.group}) ${text}` : text
}

export function inSectionOrder(settings: readonly Setting[]): Setting[] {
  return SECTIONS.flatMap((name) => settings.filter(({ section }) => section === name))
}

/** Each section once. Within a section the order is kept, as it has meaning. */
export function printSettings(settings: readonly Setting[]): string {
  return SECTIONS.flatMap((section) => {
    const lines = settings.filter((setting) => setting.section === section).map(textOf)
    return lines.length === 0 ? [] : [`[${section}]\n${lines.join('\n')}\n`]
  }).join('\n')
}
