import { dirname, join } from 'node:path'
import { Files, isRecord } from '@configurator/core'
import type { CheckRequest, CheckResult, Finding, Resolver } from '@configurator/core'
import { isBehindIgnore } from '@configurator/core/kit'
import { capture, findBinary, stopServer } from './binary.ts'
import { writeCache } from './cache.ts'
import { checkedBy, usesFlow } from './checked-files.ts'
import { inUtf16Columns } from './columns.ts'
import { flowConfigOf } from './config.ts'
import { failureOf, INVALID_CONFIG, timeoutAmong } from './failure.ts'
import { CONFIG, findRoot } from './find-root.ts'
import { findingOf, type FlowError } from './findings.ts'
import { whyNoFlow } from './flow-bin.ts'
import { parseJson } from './parse-json.ts'
import { allRefused } from './refusals.ts'
import { readSettings, type Setting } from './setting.ts'
import { withTempDir } from './temp-dir.ts'
import { walker } from './walker.ts'

/**
 * Checks each Flow root among the files in the foreground, one at a time, as Flow uses every core.
 * @throws `CONFIG_INVALID`, `TOOL_FAILED`, and what `flowConfigOf` throws
 */
export async function check({
  resolver,
  cwd,
  files,
  onProgress,
}: CheckRequest): Promise<CheckResult> {
  const roots = new Map<string | undefined, string[]>()
  for (const file of files) {
    const isBehind = await isBehindIgnore(resolver, walker, cwd, dirname(file))
    const dir = isBehind ? undefined : findRoot(resolver, file)?.dir
    if (!roots.get(dir)?.push(file)) roots.set(dir, [file])
  }

  const results: RootResult[] = []
  let skipped: string | undefined
  for (const [root, requested] of roots) {
    if (root !== undefined) {
      const binary = findBinary(resolver, root)
      if (binary !== undefined) results.push(await checkRoot(resolver, binary, root, requested))
      else if (usesFlow(resolver.files, root, requested)) skipped ??= whyNoFlow(resolver, root)
    }
    onProgress(requested.length)
  }

  // Roots that share a preset each find the errors of its libdefs.
  const findings = results.flatMap((result) => result.findings)
  return {
    checked: results.flatMap((result) => result.checked),
    findings: [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()],
    fixed: [],
    ...(skipped !== undefined && { skipped }),
  }
}

/** A file that has gone since it was listed keeps its name, and Flow passes over it. */
function realOf(file: string): string {
  return new Files().realpath(file) ?? file
}

type RootResult = Pick<CheckResult, 'checked' | 'findings'>

async function checkRoot(
  resolver: Resolver,
  binary: string,
  root: string,
  requested: readonly string[],
): Promise<RootResult> {
  const { files } = resolver
  const config = flowConfigOf(resolver, join(root, CONFIG))
  if (config && writeCache(config)) await stopServer(binary, root, config.name)
  async function flow(command: string, args: string[], input?: string): Promise<unknown> {
    const name = ['--flowconfig-name', config?.name ?? CONFIG]
    const output = await capture(binary, [command, ...name, '--json', ...args], root, input)
    const json = parseJson(output.stdout)
    const isResult = Array.isArray(command === 'ls' ? json : isRecord(json) && json.errors)
    if (isResult && [0, 2].includes(output.code)) return json
    const settings = (): readonly Setting[] =>
      config?.settings ?? readSettings(files, join(root, CONFIG))
    const all = output.code === INVALID_CONFIG ? allRefused(binary, settings()) : undefined
    throw all ?? failureOf(output, root, config)
  }

  // Flow answers in real paths. Listing is quick, and refuses a bad configuration too.
  const names = new Map(requested.map((file) => [realOf(file), file]))
  const listed = (await flow(
    'ls',
    ['--root', '.', '--input-file', '-'],
    [...names.keys()].join('\n'),
  )) as string[]
  const isChecked = checkedBy(root, config?.text ?? files.text(join(root, CONFIG)) ?? '')
  const checked = listed.flatMap((file) => names.get(file) ?? []).filter(isChecked)
  if (checked.length === 0) return { checked, findings: [] }

  const { errors } = (await withTempDir((dir) =>
    flow('full-check', ['--show-all-errors', '--temp-dir', dir]),
  )) as { errors: FlowError[] }
  const timeout = timeoutAmong(errors, root)
  if (timeout) throw timeout
  const originals = new Map(
    config?.copies.map(({ path, original }) => [realOf(join(root, path)), original]),
  )
  const findings = errors.flatMap((error): Finding[] => {
    const finding = findingOf(error, root)
    const file = names.get(finding.file) ?? originals.get(finding.file)
    if (file !== undefined) return [{ ...finding, file }]
    // What is wrong outside the source files can silence the errors in all of them.
    const isInSource = /^(Source|Json|Resource)File$/.test(error.message[0]?.loc?.type ?? '')
    return isInSource && error.kind !== 'internal' ? [] : [finding]
  })
  return { checked, findings: inUtf16Columns(findings) }
}
