// oxlint has no standard input, so a text that is not on disk, or is to be fixed, goes to its language server.
import type { LintMessage, LintReport } from '@configurator/core'
import {
  languageServer,
  offsetsIn,
  withEdits,
  type Range,
  type ServerSettings,
  type Setup,
  type TextEdit,
} from '@configurator/core/kit'
import { ruleOf } from './check.ts'
import { configFile, failure } from './config.ts'
import { nameUnread } from './unread.ts'

const MAX_PASSES = 10
const ALL = { start: { line: 0, character: 0 }, end: { line: 2 ** 31 - 1, character: 0 } }
const FIX_ALL = { range: ALL, context: { diagnostics: [], only: ['source.fixAll.oxc'] } }

interface Action {
  edit?: { changes?: Record<string, TextEdit[]> }
}

interface Diagnostic {
  range: Range
  severity: number
  code?: string
  codeDescription?: { href: string }
  message: string
}

function settingsOf(setup: Setup): ServerSettings {
  const configPath = configFile(setup)
  return {
    command: 'oxlint',
    options: { configPath, disableNestedConfig: true },
    // A plugin may be edited, and is loaded only once.
    idleMs: JSON.stringify(setup.config).includes('"jsPlugins"') ? 0 : 5000,
    async validate() {
      const args = [
        '--config',
        configPath,
        '--format=json',
        '--no-error-on-unmatched-pattern',
        configPath,
      ]
      const output = await setup.run(args)
      if (output.code !== 0) throw failure(setup, output)
    },
  }
}

export async function lint(
  setup: Setup,
  file: string,
  text: string,
  fix: boolean,
): Promise<LintReport> {
  if (!fix) nameUnread(setup, [file], () => Buffer.from(text))
  const ask = await languageServer(setup, () => settingsOf(setup))
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : ''
  let output = text.slice(mark.length)
  const examine = async (): Promise<{ items: Diagnostic[]; edits: TextEdit[] }> => {
    // It offers the fixes that it found for its last report.
    const [{ items }, actions] = await ask<[{ items: Diagnostic[] }, Action[] | null]>(
      file,
      output,
      ['textDocument/diagnostic'],
      ['textDocument/codeAction', FIX_ALL],
    )
    return { items, edits: Object.values(actions?.[0]?.edit?.changes ?? {}).flat() }
  }
  let { items, edits } = await examine()
  for (let pass = 0; pass < (fix ? MAX_PASSES : 0) && edits.length > 0; pass++) {
    output = withEdits(output, edits)
    ;({ items, edits } = await examine())
  }

  const offsetsOf = offsetsIn(output)
  const fixed = edits.map(({ range }) => offsetsOf(range))
  const messages = items
    // The other places of a finding come again as hints.
    .filter(({ severity }) => severity <= 2)
    .map(({ range, severity, code, codeDescription, message }): LintMessage => {
      const [start, end] = offsetsOf(range)
      return {
        ruleId: ruleOf(code) ?? null,
        url: codeDescription?.href,
        severity: severity === 1 ? 2 : 1,
        message: message.replace(/\n(?:help|note): [^]*/, ''),
        line: range.start.line + 1,
        column: range.start.character + 1,
        endLine: range.end.line + 1,
        endColumn: range.end.character + 1,
        fixable: fixed.some(([from, to]) => from <= end && start <= to),
      }
    })
  return { messages, ...(mark + output !== text && { output: mark + output }) }
}
