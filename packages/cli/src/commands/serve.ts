import { constants } from 'node:os'
import { Engine, serveLsp, serveRpc } from '@configurator/server'
import { adapterModules } from '../adapters.ts'
import type { Arguments, ExitCode } from '../command.ts'
import { maxFileBytes } from '../max-file-size.ts'
import { printWarning } from '../output.ts'
import { invalidFlag } from '../usage-errors.ts'

const DAY_SECONDS = 86_400

/** @throws `FLAG_INVALID` */
export async function serve(args: Arguments): Promise<ExitCode> {
  const engine = startEngine('serve', args)
  try {
    await serveRpc(engine, process.stdin, process.stdout)
  } finally {
    engine.close()
  }
  return 0
}

/** @throws `FLAG_INVALID` */
export async function lsp(args: Arguments): Promise<ExitCode> {
  await serveLsp(startEngine('lsp', args), process.stdin, process.stdout)
  return 0
}

function startEngine(command: string, { values }: Arguments): Engine {
  const timeout = values.get('timeout')
  if (timeout !== undefined && !(Number(timeout) > 0 && Number(timeout) <= DAY_SECONDS)) {
    throw invalidFlag(
      command,
      'timeout',
      `needs a number of seconds, above 0 and within a day, not "${timeout}"`,
    )
  }
  const engine = new Engine({
    adapters: adapterModules(),
    timeoutMs: timeout === undefined ? undefined : Number(timeout) * 1000,
    maxFileBytes: maxFileBytes(command, values),
    onWarning: printWarning,
  })
  // A tool that hangs would not notice that the server has gone.
  process.once('exit', () => engine.close())
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  }
  return engine
}
