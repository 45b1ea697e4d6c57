import { dirname } from 'node:path'
import { posixRelative, type Adapter } from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'
import { compareTools, type Comparison } from '../pipeline/try/compare.ts'
import { measureOurs } from '../pipeline/try/measure.ts'
import type { Swap } from './swap.ts'

/** Checks the whole project with each field. It changes no file of the project's. */
export async function compareFindings(
  { manifest, to, after }: Swap,
  adapters: readonly Adapter[],
): Promise<Comparison> {
  const dir = dirname(manifest)
  const files = selectFiles(after, dir, []).files.filter(
    (file) => after.projectOf(file)?.manifest === manifest,
  )
  const now = await measureOurs(adapters, dir, files)
  const then = await measureOurs(adapters, dir, files, { manifest, field: to })
  const tools = compareTools(adapters, now.measures, then.measures)
  return { tried: files.length, total: files.length, tools, unlinted: then.unlinted }
}

/** For JSON, with each path from the project. */
export function withRelativePaths(comparison: Comparison, dir: string): unknown {
  const isList = /^(?:files|dropped|unlinted|(?:newlyR|r)eformatted)$/
  return JSON.parse(JSON.stringify(comparison), (key, value: unknown) =>
    isList.test(key) ? (value as string[]).map((file) => posixRelative(dir, file)) : value,
  )
}
