import { resolve } from 'node:path'
import { explainFile, Resolver } from '@configurator/core'
import { spellingOnDisk } from '@configurator/core/kit'
import type { Arguments, ExitCode } from '../command.ts'
import { adaptersFor, withKeys } from '../explain/filters.ts'
import { describeExplanation } from '../explain/pretty.ts'
import { print } from '../output.ts'
import { adaptersOfFiles } from '../preset-adapters.ts'
import { stdoutColors } from '../report/colors.ts'
import { wrongOperands } from '../usage-errors.ts'

/** @throws `ARGUMENTS_INVALID`, `FLAG_INVALID`, and the errors of the field and the configs */
export async function explain({ operands, switches, values }: Arguments): Promise<ExitCode> {
  const cwd = process.cwd()
  const [name = ''] = operands
  if (operands.length !== 1 || name === '') throw wrongOperands('explain', 'takes one file')
  const resolver = new Resolver()
  const file = spellingOnDisk(resolve(cwd, name))
  if (resolver.files.kind(file) === 'directory')
    throw wrongOperands('explain', `takes a file, and "${name}" is a directory`)

  const adapters = adaptersFor(
    'explain',
    await adaptersOfFiles(resolver, [file]),
    values.get('tool'),
  )
  const key = values.get('key')
  const whole = await explainFile(resolver, adapters, file)
  const explanation = key === undefined ? whole : withKeys(whole, key)
  const view = { cwd, adapters, key, colors: stdoutColors(), isOneTool: values.has('tool') }
  print(
    switches.has('json')
      ? JSON.stringify(explanation, null, 2)
      : describeExplanation(explanation, view),
  )
  return 0
}
