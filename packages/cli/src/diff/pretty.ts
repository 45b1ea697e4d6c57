import { posixRelative } from '@configurator/core'
import { LARGE_GROUP, type View } from '../explain/pretty.ts'
import { chainText, clipped, table, valueText } from '../explain/words.ts'
import { printable } from '../report/words.ts'
import type { SettingChange } from './changes.ts'
import type { Diff, Group, ToolDiff } from './compare.ts'

export function describeDiff({ manifest, field, tools }: Diff, view: View): string {
  const { cwd, adapters, colors } = view
  const from = field.before === null ? 'no field' : JSON.stringify(field.before)
  const heading = `${posixRelative(cwd, manifest)}: ${from} -> ${JSON.stringify(field.after)}`
  const blocks = adapters.flatMap(({ tool: name, title }) => {
    const tool = tools[name]
    if (!tool) return []
    const [before, after] = [chainText(tool.presets.before), chainText(tool.presets.after)]
    const chain = before === after ? `stays with ${after}` : `${before} -> ${after}`
    return [[`${colors.bold(title)} ${chain}`, ...bodyOf(name, tool, view)].join('\n')]
  })
  return [printable(heading), ...blocks].join('\n\n')
}

function bodyOf(name: string, { version, groups, blockedBy }: ToolDiff, view: View): string[] {
  if (blockedBy !== undefined) {
    return [
      `  cannot be compared: ${printable(posixRelative(view.cwd, blockedBy))} awaits configure(), which reads the field on disk.`,
      '  Export configure(import.meta, ...overrides) as it is.',
    ]
  }
  if (groups.length === 0) return ['  no changes']
  if (version === null && !view.isOneTool)
    return [`  not installed; \`--tool ${name}\` shows what would change`]
  return groups.flatMap((group) => [
    `  ${view.colors.cyan(printable(group.label))} (${group.files.length})`,
    ...linesOf(group, view),
  ])
}

function signOf({ before, after }: SettingChange): '+' | '-' | '~' {
  return before === null ? '+' : after === null ? '-' : '~'
}

function linesOf({ changes }: Group, { colors }: View): string[] {
  const groupOf = (change: SettingChange): string => `${signOf(change)} ${change.group}`
  const sizes = new Map<string, number>()
  for (const change of changes) {
    if (change.group !== undefined)
      sizes.set(groupOf(change), (sizes.get(groupOf(change)) ?? 0) + 1)
  }
  const largeGroups = new Map([...sizes].filter(([, size]) => size >= LARGE_GROUP))
  const rows = changes
    .filter((change) => !largeGroups.has(groupOf(change)))
    .map((change): [string, string] => [`${signOf(change)} ${change.key}`, valuesOf(change)])
  for (const [name, size] of largeGroups)
    rows.push([name.replace(' ', ` ${size} `), '(`--json` lists them)'])
  const paint = { '+': colors.green, '-': colors.red, '~': colors.yellow }
  return table(rows, '').map((line) => `    ${paint[line[0] as keyof typeof paint](line)}`)
}

/** Two values that look alike, once cut short or without their defaults, are given whole. */
function valuesOf({ before, after }: SettingChange): string {
  const sides = [before, after].filter((side) => side !== null)
  const forms = [
    sides.map((side) => clipped(valueText(side))),
    sides.map(valueText),
    sides.map(({ value }) => valueText({ value })),
  ]
  return (forms.find(([a, b]) => a !== b) ?? []).join(' -> ')
}
