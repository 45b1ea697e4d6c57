import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { dirname, relative, sep } from 'node:path'
import type { Adapter, CheckRequest, CheckResult, Finding } from '../../adapter/adapter.ts'
import type { LintMessage } from '../../adapter/lint-report.ts'
import { isConfiguratorError } from '../../errors/errors.ts'
import { writeAtomic } from '../../files/write.ts'
import { isBehindIgnore } from '../../ignore/tool-ignores.ts'
import type { Resolver } from '../../layers/resolver.ts'
import { formatFailed, notFormatted, notUtf8 } from '../format-findings.ts'
import { checkOptedIn } from './base/check.ts'
import { hasBase } from './base/own-configs.ts'
import type { Setup, ToolDefinition } from './definition.ts'
import { checkProject } from './project-cache.ts'
import { setupIn } from './setup.ts'

export const handles = ({ suffixes }: ToolDefinition, file: string): boolean =>
  suffixes.some((suffix) => file.endsWith(suffix))

/** The set-up for a file, unless the tool leaves that file alone. */
export async function setupFor(
  definition: ToolDefinition,
  adapter: Adapter,
  resolver: Resolver,
  cwd: string,
  file: string,
): Promise<Setup | undefined> {
  if (!handles(definition, file)) return undefined
  if (await isBehindIgnore(resolver, adapter, cwd, dirname(file))) return undefined
  const setup = await setupIn(definition, resolver, dirname(file))
  return setup?.ignoreOf(file) ? undefined : setup
}

/** Whole projects go through `checkProject`. A text that is to be fixed, or is not on disk, goes alone. */
export async function check(
  definition: ToolDefinition,
  adapter: Adapter,
  request: CheckRequest,
): Promise<CheckResult> {
  const { resolver, cwd, fix, contents, onProgress, cache = true } = request
  const takesText = 'lint' in definition || 'format' in definition
  const results: CheckResult[] = []
  const projects = new Map<Setup, string[]>()
  for (const file of request.files) {
    const setup = await setupFor(definition, adapter, resolver, cwd, file)
    const isAlone = takesText && (!definition.checkProject || fix || contents?.has(file))
    if (setup && !isAlone) {
      if (!projects.get(setup)?.push(file)) projects.set(setup, [file])
      continue
    }
    if (setup) results.push(await checkText(definition, setup, file, request))
    onProgress(1)
  }
  const asked = new Set(request.files)
  const reported = new Set<string>()
  for (const [setup, files] of projects) {
    const { findings, skipped, ...result } = hasBase(definition)
      ? await checkOptedIn(definition, setup, files, cache)
      : await checkProject(definition, setup, files, cache)
    const { checked = skipped ? [] : files } = result
    // What is wrong in a file that no run is given, such as a config, bears on all of them.
    const isRelevant = (file: string): boolean =>
      asked.has(file) || !handles(definition, file) || !isSource(resolver, file)
    // Two projects may refer to one config.
    const isNew = (one: Finding): boolean =>
      reported.size === 0 || !reported.has(JSON.stringify(one))
    const kept = findings.filter((one) => isRelevant(one.file) && isNew(one))
    if (definition.base) for (const one of kept) reported.add(JSON.stringify(one))
    results.push({ checked, findings: kept, fixed: [], ...(skipped && { skipped }) })
    for (const file of checked.filter((one) => contents?.has(one)))
      resolver.warn(
        `${definition.title} checked ${relative(cwd, file)} with its changes that are not staged.`,
      )
    onProgress(files.length)
  }
  const skipped = results.find((one) => one.skipped)?.skipped
  return {
    checked: results.flatMap((one) => one.checked),
    findings: results.flatMap((one) => one.findings),
    fixed: results.flatMap((one) => one.fixed),
    ...(skipped && { skipped }),
  }
}

function isSource(resolver: Resolver, file: string): boolean {
  return !file.split(sep).includes('node_modules') && !resolver.gitIgnoreOf(file)
}

async function checkText(
  definition: ToolDefinition,
  setup: Setup,
  file: string,
  { contents, read = readFileSync, ...request }: CheckRequest,
): Promise<CheckResult> {
  const bytes = Buffer.from(contents?.get(file) ?? read(file))
  const text = bytes.toString('utf8')
  // To rewrite a file that is not UTF-8 would destroy the characters that the tool misread.
  const fix = request.fix && isUtf8(bytes)
  const done = (findings: Finding[], output = text): CheckResult => {
    if (output !== text) writeAtomic(file, output)
    return { checked: [file], findings, fixed: output === text ? [] : [file] }
  }
  const passedOver = { checked: [], findings: [], fixed: [] }

  if (definition.lint) {
    const report = await definition.lint(setup, file, text, fix)
    if (!report) return passedOver
    return done(
      report.messages.map((one) => findingOf(file, one)),
      fix ? report.output : text,
    )
  }
  if (!isUtf8(bytes)) return done([notUtf8(file)])
  let output: string | undefined
  try {
    output = await definition.format?.(setup, file, text)
  } catch (error) {
    if (isConfiguratorError(error) && error.code !== 'FORMAT_FAILED') throw error
    return done([formatFailed(file, isConfiguratorError(error) ? error.problem : error)])
  }
  if (output === undefined) return passedOver
  return fix || output === text ? done([], output) : done([notFormatted(file, text, output)])
}

export function findingOf(file: string, message: LintMessage): Finding {
  const { line, column, endLine, endColumn } = message
  return {
    file,
    severity: message.severity === 2 ? 'error' : 'warning',
    message: message.message,
    rule: message.ruleId ?? undefined,
    url: message.url,
    line,
    column,
    endLine,
    endColumn,
    fixable: message.fixable ?? message.fix !== undefined,
  }
}
