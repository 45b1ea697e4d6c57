import {
  posixRelative,
  type Adapter,
  type FileExplanation,
  type Setting,
  type ToolExplanation,
} from '@configurator/core'
import { groupBy } from '../group-by.ts'
import type { Colors } from '../report/colors.ts'
import { printable } from '../report/words.ts'
import { chainText, clipped, shortPath, skipText, table, valueText } from './words.ts'

export interface View {
  readonly cwd: string
  readonly adapters: readonly Adapter[]
  readonly colors: Colors
  /** With a `--key`, all that matches is listed, the tools' defaults too. */
  readonly key?: string | undefined
  readonly isOneTool: boolean
}

type Short = (path: string) => string

/** A group of settings that is this large is counted, and not listed. */
export const LARGE_GROUP = 10

export function describeExplanation(
  { file, manifest, tools }: FileExplanation,
  view: View,
): string {
  const { cwd, adapters, colors, key } = view
  const governor =
    manifest === null
      ? 'has no preset: no "configurator" field applies, so each tool behaves as stock.'
      : `is governed by ${printable(posixRelative(cwd, manifest))}`
  const blocks = adapters.flatMap(({ tool: name, title }) => {
    const tool = tools[name]
    if (!tool) return []
    const body = bodyOf(name, tool, view)
    return body ? [[headingOf(title, tool, colors), ...body].join('\n')] : []
  })
  if (blocks.length === 0) blocks.push(`Nothing sets "${printable(key ?? '')}" for this file.`)
  return [`${colors.bold(printable(posixRelative(cwd, file)))} ${governor}`, ...blocks].join('\n\n')
}

function headingOf(title: string, tool: ToolExplanation, colors: Colors): string {
  const { version, origin, isDropIn, presets } = tool
  const whose = origin === 'adapter' ? "configurator's" : `the ${origin}'s`
  const copy =
    version === null ? '(not installed)' : `${version} (${whose}${isDropIn ? ' drop-in' : ''})`
  return `${colors.bold(title)} ${copy} with ${chainText(presets)}`
}

/** There is none for a tool that has nothing to say about the key. */
function bodyOf(name: string, tool: ToolExplanation, view: View): string[] | undefined {
  const { cwd, colors, key, isOneTool } = view
  const short: Short = (path) => shortPath(path, cwd, tool.presets)
  const skip = skipText(tool, short)
  if (skip !== undefined) return [`  ${skip}`]
  if (tool.version === null && !isOneTool && key === undefined)
    return [`  \`--tool ${name}\` shows what it would use`]

  const bySource = groupBy(tool.settings, ({ source }) => source)
  // Layer by layer: what the presets took from elsewhere, each preset, then the project.
  const rank = (source: string): number => {
    const index = tool.presets.findIndex(({ dir }) => source.startsWith(dir))
    return index >= 0 ? index : /[\\/]node_modules[\\/][^.]/.test(source) ? -1 : tool.presets.length
  }
  const lines = [...bySource]
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([source, settings]) => [
      `  ${colors.cyan(short(source))}`,
      ...table(rowsOf(settings, view, short), '    '),
    ])

  if (key === undefined) return lines.length > 0 ? lines : ['  every setting is at its default']
  const defaults = Object.entries(tool.defaults ?? {}).map(
    ([name, value]) => [name, valueText({ value })] as const,
  )
  if (defaults.length > 0) lines.push(`  ${colors.cyan('by default')}`, ...table(defaults, '    '))
  return lines.length > 0 ? lines : undefined
}

function rowsOf(settings: readonly Setting[], view: View, short: Short): [string, string][] {
  const countable = (view.key === undefined ? settings : []).filter(
    (setting) => setting.group !== undefined && notesOf(setting, short) === '',
  )
  const largeGroups = groupBy(countable, ({ group }) => group)
  const counted = [...largeGroups].filter(([, members]) => members.length >= LARGE_GROUP)
  const hidden = new Set(counted.flatMap(([, members]) => members))
  const { dim } = view.colors
  return [
    ...settings
      .filter((setting) => !hidden.has(setting))
      .map((setting): [string, string] => {
        const notes = notesOf(setting, short)
        const value = view.key === undefined ? clipped(valueText(setting)) : valueText(setting)
        return [setting.key, value + (notes && dim(`  (${notes})`))]
      }),
    ...counted.map(([group, members]): [string, string] => [
      `${members.length} ${group}`,
      dim(`(\`--key ${members[0]?.key.split('.')[0]}\` lists them)`),
    ]),
  ]
}

/** What a setting replaced, nearest first. To say the same again overrides nothing. */
function notesOf(setting: Setting, short: Short): string {
  const { overrode, optionsFrom } = setting
  const losers = overrode.filter((lower) => valueText(lower) !== valueText(setting)).reverse()
  const notes = losers.map((lower) => `over ${clipped(valueText(lower))} in ${short(lower.source)}`)
  const isPlain = optionsFrom === undefined || losers[0]?.source === optionsFrom
  return [...new Set(notes), ...(isPlain ? [] : [`options from ${short(optionsFrom)}`])].join('; ')
}
