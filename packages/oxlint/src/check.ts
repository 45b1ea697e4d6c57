import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Finding } from '@configurator/core'
import { runOnFiles, type ProjectResult, type Setup } from '@configurator/core/kit'
import { configFile, failure, ruleId, type Oxlintrc } from './config.ts'
import { nameUnread } from './unread.ts'

interface Diagnostic {
  message: string
  code?: string
  url?: string
  severity: string
  filename: string
  labels?: { span: { offset: number; length: number; line: number; column: number } }[]
}

/** From `react(jsx-key)`. */
export const ruleOf = (code: string | undefined): string | undefined =>
  code ? ruleId(code.replace(/\((.*)\)$/, '/$1')) : undefined

export async function checkProject(setup: Setup, files: readonly string[]): Promise<ProjectResult> {
  const args = ['--config', configFile(setup), '--format=json', '--no-error-on-unmatched-pattern']
  const running = runOnFiles(setup, args, files)
  const unread = nameUnread(setup, files, readOrNothing)
  const diagnostics = (await running).flatMap((output) => {
    const start = output.stdout.indexOf('{ "diagnostics"')
    if (start < 0) throw failure(setup, output)
    return (JSON.parse(output.stdout.slice(start)) as { diagnostics: Diagnostic[] }).diagnostics
  })

  const fixes = diagnostics.length > 0 ? await fixesOf(setup) : {}
  const isStrict = (setup.config as Oxlintrc).options?.denyWarnings
  // Its report keeps the findings of a file together.
  let last = { filename: '', file: '', bytes: readOrNothing('') }
  const rules = new Map(
    [...new Set(diagnostics.map(({ code }) => code))].map((code) => [code, ruleOf(code)]),
  )
  const findings = diagnostics.map(
    ({ message, code, url, severity, filename, labels }): Finding => {
      if (filename !== last.filename) {
        const file = resolve(setup.dir, filename)
        last = { filename, file, bytes: readOrNothing(file) }
      }
      const rule = rules.get(code)
      const fixable = fixes[rule ?? '']
      const { line, column, endLine, endColumn } = labels?.[0]
        ? placeOf(last.bytes, labels[0].span)
        : {}
      return {
        file: last.file,
        line,
        column,
        endLine,
        endColumn,
        rule,
        url,
        message,
        severity: severity === 'error' || isStrict ? 'error' : 'warning',
        fixable: fixable === true,
        mayBeFixable: rule !== undefined && fixable === undefined,
      }
    },
  )
  const faulty = new Set(findings.map(({ file }) => file))
  return { findings, checked: files.filter((file) => !unread.has(file) || faulty.has(file)) }
}

/** oxlint reports a file that cannot be read. */
function readOrNothing(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch {
    return Buffer.alloc(0)
  }
}

/** oxlint counts bytes, and we count UTF-16 units. */
function placeOf(
  bytes: Buffer,
  { offset, length, line, column }: NonNullable<Diagnostic['labels']>[number]['span'],
): Partial<Finding> {
  const before = bytes.toString('utf8', offset - column + 1, offset).replace(/^\uFEFF/, '').length
  const lines = bytes.toString('utf8', offset, offset + length).split('\n')
  const endColumn = (lines.length > 1 ? 0 : before) + (lines.at(-1)?.length ?? 0) + 1
  return { line, column: before + 1, endLine: line + lines.length - 1, endColumn }
}

/** Whether each of oxlint's own rules has a safe fix. Its report does not say. */
async function fixesOf(setup: Setup): Promise<Record<string, boolean | undefined>> {
  const name = `fixes-${setup.tool.version}.json`
  const saved = setup.cacheFile(name)
  if (existsSync(saved)) return JSON.parse(readFileSync(saved, 'utf8')) as Record<string, boolean>
  const { stdout } = await setup.run(['--config', configFile(setup), '--rules', '--format=json'])
  const rules = JSON.parse(stdout) as { scope: string; value: string; fix: string }[]
  const fixes = Object.fromEntries(
    rules.map(({ scope, value, fix }) => [
      ruleId(`${scope}/${value}`),
      /^[a-z]+_(?:safe_)?fix/.test(fix),
    ]),
  )
  setup.cacheFile(name, JSON.stringify(fixes))
  return fixes
}
