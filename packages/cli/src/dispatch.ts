import { createRequire } from 'node:module'
import { ADAPTERS } from './adapters.ts'
import { parseArguments } from './arguments.ts'
import type { ExitCode } from './command.ts'
import { COMMANDS } from './commands.ts'
import { commandHelp, globalHelp } from './help.ts'
import { print, tolerateClosedPipes } from './output.ts'
import { unknownWord } from './usage-errors.ts'

export { printFailure } from './failure.ts'

const HELP = ['--help', '-h', 'help']
const VERSION = ['--version', '-v']

/**
 * Runs anything but a tool's own subcommand.
 * @throws `UNKNOWN_COMMAND`, `UNKNOWN_FLAG`, `FLAG_INVALID`, and whatever the command throws
 */
export async function dispatch([name, ...args]: readonly string[]): Promise<ExitCode> {
  tolerateClosedPipes()
  if (name === undefined) {
    process.stderr.write(`${await globalHelp()}\n`)
    return 2
  }
  if (VERSION.includes(name)) {
    const manifest = createRequire(import.meta.url)('../package.json') as { version: string }
    print(manifest.version)
    return 0
  }
  if (HELP.includes(name)) {
    const topic = args.find((word) => !HELP.includes(word))
    if (topic !== undefined && !ADAPTERS.has(topic)) return dispatch([topic, '--help'])
    print(await globalHelp())
    return 0
  }

  const command = COMMANDS.get(name)
  if (!command) {
    throw name.startsWith('-')
      ? unknownWord('flag', name, ['--help', '--version'])
      : unknownWord('command', name, [...COMMANDS.keys(), ...ADAPTERS.keys()])
  }
  const parsed = parseArguments(name, command, args)
  if (!parsed.switches.has('help')) return command.run(parsed)
  print(commandHelp(name, command))
  return 0
}
