import { dirname, join } from 'node:path'
import { ancestors, ConfiguratorError } from '@configurator/core'
import {
  languageServer,
  withEdits,
  type Config,
  type ServerSettings,
  type Setup,
  type TextEdit,
} from '@configurator/core/kit'
import { errorsIn } from './check.ts'
import { configFile, refuseConfig } from './config.ts'

/** oxfmt goes by its config, whatever a client says here. */
const FORMATTING = { options: { tabSize: 2, insertSpaces: true } }

function settingsOf(setup: Setup): ServerSettings {
  return {
    command: 'oxfmt',
    options: { 'fmt.configPath': configFile(setup), 'fmt.disableNestedConfig': true },
    idleMs: JSON.stringify(setup.config).includes('"sortTailwindcss"') ? 0 : 5000,
    validate: () => formatAlone(setup, join(setup.dir, 'a.js'), ''),
  }
}

/** One language server formats many files, where the command would start anew for each. */
export async function format(
  setup: Setup,
  file: string,
  text: string,
  options?: Config,
): Promise<string | undefined> {
  // So that our server notices a change to what oxfmt reads by itself.
  for (const dir of ancestors(dirname(file))) setup.resolver.files.text(join(dir, '.editorconfig'))
  if (options) return formatAlone(setup, file, text, options)
  const ask = await languageServer(setup, () => settingsOf(setup))
  const editsOf = async (one: string): Promise<TextEdit[] | null> =>
    (await ask<[TextEdit[] | null]>(file, one, ['textDocument/formatting', FORMATTING]))[0]
  const edits = await editsOf(text)
  if (edits?.length) return withEdits(text, edits)
  // It gives no edits for a text that it cannot format either. One that is surely untidy tells which.
  return (await editsOf(`${text}\n \n`))?.length ? text : formatAlone(setup, file, text)
}

async function formatAlone(
  setup: Setup,
  file: string,
  input: string,
  options?: Config,
): Promise<string | undefined> {
  const output = await setup.run(
    [`--config=${configFile(setup, options)}`, `--stdin-filepath=${file}`],
    { input },
  )
  if (output.code === 0) return output.stdout
  refuseConfig(setup, output)
  if (output.stderr.includes('Unsupported file type')) return undefined
  const [{ message = output.stderr.trim(), line } = {}] = errorsIn(setup.dir, output.stderr)
  throw new ConfiguratorError('FORMAT_FAILED', message.replace(/^Cannot format this file: /, ''), {
    file,
    line,
    fix: 'Correct the syntax, or ignore the file.',
  })
}
