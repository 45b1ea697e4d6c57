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
 * Runs anything but the subcommand of a tool that is always there. A tool sets its own exit code.
 * @throws `UNKNOWN_COMMAND`, `UNKNOWN_FLAG`, `FLAG_INVALID`, and whatever the command throws
 */
export async function dispatch([name, ...args]: readonly string[]): Promise<ExitCode | undefined> {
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

  // Windows keeps the working directory as it was typed, while other systems give its true case.
  if (process.platform === 'win32')
    process.chdir((await import('@configurator/core/kit')).spellingOnDisk(process.cwd()))

  const command = COMMANDS.get(name)
  if (!command) {
    if (name.startsWith('-')) throw unknownWord('flag', name, ['--help', '--version'])
    const { adaptersAround, commandOf } = await import('./preset-adapters.ts')
    const adapters = await adaptersAround(process.cwd())
    const adapter = adapters.find((one) => commandOf(one) === name)
    if (!adapter)
      throw unknownWord('command', name, [...COMMANDS.keys(), ...adapters.map(commandOf)])
    await adapter.run(args)
    return undefined
  }
  const parsed = parseArguments(name, command, args)
  if (!parsed.switches.has('help')) return command.run(parsed)
  print(commandHelp(name, command))
  return 0
}
