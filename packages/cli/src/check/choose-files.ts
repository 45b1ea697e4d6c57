import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import {
  dirsDownTo,
  isConfiguratorError,
  type Adapter,
  type Explanation,
  type Resolver,
} from '@configurator/core'
import { isBehindIgnore, isIgnoredByAll, overSourceLimit } from '@configurator/core/kit'
import type { Outcome } from './outcome.ts'
import type { Selection } from './select-files.ts'
import { describeSkipped, ignoredFile, type SkippedFile } from './skipped.ts'
import { trackedFiles } from './tracked-files.ts'
import { unlintedIn } from './unlinted.ts'

/** As far as git looks for a zero byte, to tell binary from text. */
const SNIFFED_BYTES = 8000

export interface Chooser {
  readonly resolver: Resolver
  readonly adapters: readonly Adapter[]
  readonly cwd: string
  readonly maxBytes: number
}

export interface Choice {
  /** What the tools are given. */
  readonly files: readonly string[]
  readonly skipped: readonly SkippedFile[]
}

/**
 * The selected files that the tools can be given, and what is to be said of the others.
 * @throws the errors of a field or a preset, unless the tools ignore the directory that holds it
 */
export async function chooseFiles(chooser: Chooser, selection: Selection): Promise<Choice> {
  const { resolver, cwd, maxBytes } = chooser
  const files: string[] = []
  const skipped = [
    ...hiddenByGit(chooser, selection),
    ...selection.misnamed.map((file): SkippedFile => ({
      file,
      reason: 'name-not-utf8',
      message: 'the name is not UTF-8',
    })),
  ]
  for (const file of selection.files) {
    if (!(await mayBeChecked(chooser, file))) continue
    if (sizeOf(file) <= maxBytes) files.push(file)
    else if (!isBinary(file) && (await explanationsOf(chooser, file)).some(isHandled)) {
      const message = overSourceLimit(maxBytes)
      const one: SkippedFile = { file, reason: 'too-large', message }
      skipped.push(one)
      // Warn now, as the check may take minutes.
      for (const line of describeSkipped([one], cwd)) resolver.warn(line)
    }
  }
  return { files, skipped }
}

/** Adds the reason for each file on the command line that no tool has checked. */
export async function withNamedFiles(
  chooser: Chooser,
  selection: Selection,
  { skipped }: Choice,
  outcomes: readonly Outcome[],
): Promise<SkippedFile[]> {
  const all = [...skipped]
  // A tool that failed might have checked any of them, and its failure is reported.
  const named = outcomes.some(({ failure }) => failure) ? [] : selection.named
  const known = new Set([
    ...skipped.map(({ file }) => file),
    ...outcomes.flatMap(({ checked, findings, fileErrors }) => [
      ...checked,
      ...(fileErrors?.keys() ?? []),
      ...findings.map(({ file }) => file),
    ]),
  ])
  const unlinted = new Set(unlintedIn(outcomes))
  const selected = new Set(selection.files)
  for (const file of named.filter((one) => !known.has(one))) {
    const ignore = chooser.resolver.gitIgnoreOf(file)
    if (ignore) all.push(ignoredFile(file, 'git-ignored', ignore, chooser.cwd))
    else if (!selected.has(file))
      all.push({ file, reason: 'unchanged', message: 'not among the changes' })
    else all.push(unlinted.has(file) ? unhandled(file) : await whyUnchecked(chooser, file))
  }
  return all.sort((a, b) => (a.file < b.file ? -1 : 1))
}

function hiddenByGit({ resolver, cwd }: Chooser, { ignored, isTracked }: Selection): SkippedFile[] {
  return (isTracked ? ignored : trackedFiles(resolver, cwd, ignored)).flatMap((file) => {
    const ignore = resolver.gitIgnoreOf(file)
    const isOurs = file.includes(`${sep}.configurator${sep}`)
    return ignore && !isOurs ? ignoredFile(file, 'git-ignored', ignore, cwd) : []
  })
}

/**
 * Whether the files in the directory of `file` may be given to the tools. Threaded tools apply
 * their own ignores, so their configs are loaded here only to see whether a broken package is
 * ignored.
 * @throws as `chooseFiles` does
 */
export function mayBeChecked(walk: Omit<Chooser, 'maxBytes'>, file: string): Promise<boolean> {
  return walk.resolver.memo(`check\0open\0${dirname(file)}`, () => askTools(walk, file))
}

async function askTools(
  { resolver, adapters, cwd }: Omit<Chooser, 'maxBytes'>,
  file: string,
): Promise<boolean> {
  const way = dirsDownTo(resolver.files, cwd, dirname(file))
  const isAnyIgnored = async (dirs: readonly string[]): Promise<boolean> => {
    for (const dir of dirs) if (await isIgnoredByAll(resolver, adapters, dir)) return true
    return false
  }
  for (const adapter of adapters) {
    let configured: string[]
    try {
      // A broken field or a missing preset is one mistake, not one for each tool.
      resolver.layersOf(file, adapter.tool)
      configured = adapter.module
        ? []
        : way.filter((dir) => adapter.ownConfigs?.(resolver, dir).length)
    } catch (error) {
      if (!isConfiguratorError(error)) throw error
      if (await isAnyIgnored(way)) return false
      if (await isBehindIgnore(resolver, adapter, cwd, dirname(file))) continue
      throw error
    }
    if (await isAnyIgnored(configured)) return false
  }
  return true
}

async function whyUnchecked(chooser: Chooser, file: string): Promise<SkippedFile> {
  const { resolver, adapters, cwd } = chooser
  // An image in a commit is not worth loading a linter's plugins for.
  if (isBinary(file)) return unhandled(file)
  for (const adapter of adapters) {
    if (await isBehindIgnore(resolver, adapter, cwd, dirname(file)))
      return { file, reason: 'ignored', message: `in a directory that ${adapter.title} ignores` }
  }
  const ignore = (await explanationsOf(chooser, file)).find(({ ignored }) => ignored)?.ignored
  return ignore ? ignoredFile(file, 'ignored', ignore, cwd) : unhandled(file)
}

function unhandled(file: string): SkippedFile {
  return { file, reason: 'unhandled', message: 'no configured tool handles such a file' }
}

/** What each tool that is installed would make of a file, found without reading it. */
async function explanationsOf(
  { resolver, adapters, cwd }: Chooser,
  file: string,
): Promise<Explanation[]> {
  const explanations: Explanation[] = []
  for (const adapter of adapters) {
    try {
      if (await isBehindIgnore(resolver, adapter, cwd, dirname(file))) continue
      const explanation = await adapter.explain?.(resolver, file)
      if (explanation?.tool) explanations.push(explanation)
    } catch (error) {
      if (!isConfiguratorError(error)) throw error
      // The tool reports this when it runs. It may well be one that handles the file.
      explanations.push({ tool: undefined, settings: [] })
    }
  }
  return explanations
}

function isHandled({ ignored, skipped }: Explanation): boolean {
  return ignored === undefined && skipped === undefined
}

// A file that cannot be read is left to the tools, which report it if it is theirs.
function sizeOf(file: string): number {
  try {
    return statSync(file).size
  } catch {
    return 0
  }
}

function isBinary(file: string): boolean {
  let descriptor: number | undefined
  try {
    descriptor = openSync(file, 'r')
    const start = Buffer.alloc(SNIFFED_BYTES)
    return start.subarray(0, readSync(descriptor, start)).includes(0)
  } catch {
    return false
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
