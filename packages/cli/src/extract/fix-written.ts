import { isConfiguratorError, Resolver, type Adapter, type Change } from '@configurator/core'
import { formatText } from '../format-text.ts'
import type { ExtractPlan } from './plan.ts'

/** The files that `extract` writes, which have to pass the project's lint and format scripts. */
export interface WrittenFiles {
  /** Linters leave these alone. */
  readonly inPreset: readonly string[]
  readonly inProject: readonly string[]
}

export function writtenFilesOf({ created, moves, draft }: ExtractPlan): WrittenFiles {
  const { files } = draft
  const originals = [...moves.gone.keys(), ...moves.copied.keys()].map((file) => files.text(file))
  const drafted = draft
    .changes()
    .filter(({ action, file }) => action === 'write' && !files.kind(file))
  return {
    inPreset: [...created].filter(([, text]) => !originals.includes(text)).map(([file]) => file),
    inProject: [...moves.written.keys(), ...drafted.map(({ file }) => file)],
  }
}

/** In the style that the project has now, so that the trial does not count our own files. */
export async function formatted(
  adapters: readonly Adapter[],
  changes: readonly Change[],
  { inProject }: WrittenFiles,
): Promise<Change[]> {
  const resolver = new Resolver({ onWarning: () => {} })
  const all: Change[] = []
  for (const change of changes) {
    if (change.action !== 'write' || !inProject.includes(change.file)) all.push(change)
    else {
      const text = await orAsItIs(
        change.text,
        formatText(resolver, adapters, change.file, change.text),
      )
      all.push({ ...change, text })
    }
  }
  return all
}

/** Fixes and formats them as `check --fix` would, once the preset is in use. */
export async function fixWritten(
  resolver: Resolver,
  adapters: readonly Adapter[],
  cwd: string,
  { inPreset, inProject }: WrittenFiles,
): Promise<Change[]> {
  async function fixed(file: string, text: string): Promise<string> {
    for (const adapter of inProject.includes(file) ? adapters : [])
      text = (await adapter.lint?.(resolver, file, text, { cwd, fix: true }))?.output ?? text
    return formatText(resolver, adapters, file, text)
  }
  const changes: Change[] = []
  for (const file of [...inPreset, ...inProject]) {
    const before = resolver.files.text(file) ?? ''
    const text = await orAsItIs(before, fixed(file, before))
    if (text !== before) changes.push({ action: 'write', file, text })
  }
  return changes
}

/** A tool that cannot run is for the trial to report. */
function orAsItIs(text: string, work: Promise<string>): Promise<string> {
  return work.catch((error: unknown) => {
    if (isConfiguratorError(error)) return text
    throw error
  })
}
