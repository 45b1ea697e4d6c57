import { flagsOf, takesValue } from './arguments.ts'
import type { Command } from './command.ts'
import { COMMANDS } from './commands.ts'

type Row = readonly [term: string, meaning: string]

const EXIT_CODES = 'Exit codes: 0 clean, 1 findings, 2 could not run.'

export async function globalHelp(): Promise<string> {
  const own = [...COMMANDS].map(([name, { operands, summary }]): Row => [
    `${name} ${operands}`,
    summary,
  ])
  const { loadableAdaptersAround } = await import('./preset-adapters.ts')
  const adapters = await loadableAdaptersAround(process.cwd())
  const tools = adapters.map(({ tool, command = tool, title }): Row => [
    `${command} [args]`,
    `Run ${title} with the preset, and all its own flags`,
  ])
  return [
    'Usage: configurator <command> [flags]',
    'Runs your tools with the preset that the "configurator" field of package.json names.',
    section('Commands', [...own, ...tools]),
    section('Flags', [
      ['-h, --help', 'Show this help, or that of a command'],
      ['-v, --version', 'Show the version'],
    ]),
    EXIT_CODES,
  ].join('\n\n')
}

export function commandHelp(name: string, command: Command): string {
  const rows = [...flagsOf(command)].map(([key, flag]): Row => [
    takesValue(flag) ? `--${key} <${flag.choices?.join('|') ?? flag.value}>` : `--${key}`,
    flag.description,
  ])
  return [
    ['Usage: configurator', name, command.operands, '[flags]'].filter(Boolean).join(' '),
    `${command.summary}.`,
    section('Flags', rows),
    EXIT_CODES,
  ].join('\n\n')
}

function section(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  const lines = rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)
  return [`${title}:`, ...lines].join('\n')
}
