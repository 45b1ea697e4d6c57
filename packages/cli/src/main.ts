import type { Adapter } from '@configurator/core'
import { ADAPTERS, addAdapter } from './adapters.ts'

/**
 * Runs the `configurator` command and sets `process.exitCode`: 0 clean, 1 findings, 2 could not
 * run. A tool's subcommand loads its adapter and nothing else, to start as fast as the stock tool.
 *
 * `adapters` adds other tools, each of which gets a subcommand and a part in `check` and the rest.
 */
export async function main(
  argv: readonly string[],
  adapters: readonly Adapter[] = [],
): Promise<void> {
  for (const adapter of adapters) addAdapter(adapter)
  const [name = '', ...args] = argv
  const loadTool = ADAPTERS.get(name)?.load
  // An install may remove our files, so the code that prints a failure is imported beforehand.
  const command = loadTool ? undefined : await import('./dispatch.ts')
  try {
    if (loadTool) await (await loadTool()).adapter.run(args)
    else process.exitCode = (await command?.dispatch(argv)) ?? process.exitCode
  } catch (error) {
    process.exitCode = 2
    const { printFailure } = command ?? (await import('./failure.ts'))
    printFailure(error)
  }
}
