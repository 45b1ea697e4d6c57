import { join, relative } from 'node:path'
import { Resolver } from '@configurator/core'
import { isInTree, unlessBroken } from '@configurator/core/kit'
import { chooseFiles, withNamedFiles } from '../check/choose-files.ts'
import { noteEditors } from '../check/editor-notice.ts'
import { nothingChecked } from '../check/nothing-checked.ts'
import { runTools } from '../check/run-tools.ts'
import { selectAmong, selectFiles } from '../check/select-files.ts'
import type { Arguments, ExitCode } from '../command.ts'
import { printFailure } from '../failure.ts'
import { maxFileBytes } from '../max-file-size.ts'
import { print, printAnnotations } from '../output.ts'
import { warnOfKilledRuns } from '../pipeline/apply/killed.ts'
import { adaptersOfFiles } from '../preset-adapters.ts'
import { Progress } from '../progress.ts'
import { FORMATS, type Format } from '../report/formats.ts'
import { createReport, exitCodeOf } from '../report/report.ts'
import { invalidFlag } from '../usage-errors.ts'

/** @throws `FLAG_INVALID`, `PATH_NOT_FOUND`, `NOTHING_CHECKED`, `GIT_FAILED`, and the errors of the field */
export async function check({ operands, switches, values }: Arguments): Promise<ExitCode> {
  const maxWarnings = parseMaxWarnings(values.get('max-warnings'))
  const maxBytes = maxFileBytes('check', values)
  const format = (values.get('format') ?? 'pretty') as Format
  const fix = switches.has('fix')
  const cwd = process.cwd()
  await warnOfKilledRuns(cwd)
  const since = values.get('since')
  const isStaged = switches.has('staged')
  if (isStaged && since !== undefined)
    throw invalidFlag('check', 'since', 'cannot go with --staged')
  const git =
    isStaged || since !== undefined
      ? new (await import('../check/git.ts')).Repository(cwd)
      : undefined
  const changed = since === undefined ? git?.staged(fix) : git?.since(since)
  const progress = new Progress(process.stderr)
  const resolver = new Resolver({
    onWarning: (message) => progress.interrupt(`configurator: warning: ${message}`),
  })

  const selection = changed
    ? selectAmong(resolver, cwd, operands, changed.files)
    : selectFiles(resolver, cwd, operands, isInTree)
  const roots = selection.roots.map(({ path, isDirectory }) =>
    isDirectory ? join(path, 'package.json') : path,
  )
  // A preset in a directory that the tools above it ignore brings no adapter.
  const walk = { resolver, adapters: await adaptersOfFiles(resolver, roots), cwd, maxBytes }
  const choice = await chooseFiles(walk, selection)
  const { files } = choice
  const adapters = await adaptersOfFiles(resolver, [...roots, ...files])
  const chooser = { ...walk, adapters }

  const contents = changed?.contents ?? new Map<string, Uint8Array>()
  const session = changed?.session
  const cache = !switches.has('no-cache')
  const job = {
    resolver,
    cwd,
    files,
    contents,
    fix,
    session,
    cache,
    progress,
    skipsFailedFiles: true,
  }
  const run = await runTools(adapters, job)
  for (const file of (session && git?.stage(run.fixed, session)) ?? [])
    resolver.warn(
      `The fix of ${relative(cwd, file)} was not staged, as the index changed meanwhile.`,
    )
  unlessBroken(() => noteEditors(resolver, cwd, run.outcomes))
  const skipped = await withNamedFiles(chooser, selection, choice, run.outcomes)
  const report = createReport(run, { cwd, maxWarnings, skipped })
  for (const { file, fixable } of fix ? report.findings : []) {
    if (fixable && contents.has(file))
      resolver.warn(`${relative(cwd, file)} was not fixed, as it has changes that are not staged.`)
  }
  if (report.files === 0 && report.findings.length === 0 && exitCodeOf(report) !== 2) {
    const error = nothingChecked(resolver, selection, report)
    if (error) throw error
  }

  const write = format === 'github' ? printAnnotations : print
  write(await FORMATS[format](report, { resolver, contents }))
  for (const { title, error } of report.failures) {
    printFailure(error, `configurator: ${title} could not run`)
  }
  for (const error of report.fileErrors) printFailure(error)
  return exitCodeOf(report)
}

function parseMaxWarnings(value: string | undefined): number {
  if (value === undefined) return Infinity
  if (/^\d+$/.test(value)) return Number(value)
  throw invalidFlag('check', 'max-warnings', `needs a whole number from 0 up, not "${value}"`)
}
