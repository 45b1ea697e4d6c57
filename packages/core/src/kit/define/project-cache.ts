import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { codeOf } from '../../errors/errors.ts'
import { plainData } from '../plain-data.ts'
import type { ProjectResult, Setup, ToolDefinition } from './definition.ts'

const NAME = 'result'

function contentsOf(file: string | URL): Buffer | string {
  try {
    return readFileSync(file)
  } catch (error) {
    return `\0${codeOf(error)}`
  }
}

/** A separate program cannot be traced, so its last result stands while its declared inputs do. */
export async function checkProject(
  definition: ToolDefinition,
  setup: Setup,
  files: readonly string[],
  useCache: boolean,
): Promise<ProjectResult> {
  const run = async (): Promise<ProjectResult> =>
    (await definition.checkProject?.(setup, files, useCache)) ?? { findings: [], checked: [] }
  if (!useCache || !definition.inputs) return run()

  const keyOf = async (): Promise<string> => {
    const hash = createHash('sha256').update(JSON.stringify([setup.tool, plainData(setup.config)]))
    const inputs = [
      new URL(definition.module),
      ...files,
      ...((await definition.inputs?.(setup)) ?? []),
    ]
    for (const file of inputs) hash.update(`\0${String(file)}\0`).update(contentsOf(file))
    return hash.digest('hex')
  }
  const key = await keyOf()
  const saved = String(contentsOf(setup.cacheFile(NAME)))
  if (saved.startsWith(key)) return JSON.parse(saved.slice(key.length)) as ProjectResult
  const result = await run()
  // An edit during the run may or may not have been seen.
  if (key === (await keyOf())) setup.cacheFile(NAME, key + JSON.stringify(result))
  return result
}
