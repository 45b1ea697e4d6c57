/** The names of our own commands, which no adapter may take. */
export const COMMAND_NAMES = [
  'check',
  'explain',
  'diff',
  'doctor',
  'init',
  'use',
  'sync',
  'fork',
  'extract',
  'pack',
  'eject',
  'serve',
  'lsp',
] as const

export type CommandName = (typeof COMMAND_NAMES)[number]

/** 0 clean, 1 findings, 2 could not run. */
export type ExitCode = 0 | 1 | 2

/** One description serves the parser, the help and the suggestions. */
export interface Flag {
  readonly description: string
  /** The name of its value in the help. A flag with neither this nor `choices` is a switch. */
  readonly value?: string
  readonly choices?: readonly string[]
}

export interface Arguments {
  readonly operands: readonly string[]
  readonly switches: ReadonlySet<string>
  readonly values: ReadonlyMap<string, string>
}

export interface Command {
  /** How the operands are written in the help, such as `[paths]`. */
  readonly operands: string
  readonly summary: string
  /** By name, without the dashes. */
  readonly flags: Readonly<Record<string, Flag>>
  readonly run: (args: Arguments) => Promise<ExitCode>
}
