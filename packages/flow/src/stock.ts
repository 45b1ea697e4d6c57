import { createRequire } from 'node:module'
import { join } from 'node:path'
import { declaredTool, isRecord, type Finding, type Resolver } from '@configurator/core'
import { byPackage, type StockRequest, type StockResult } from '@configurator/core/kit'
import { capture } from './binary.ts'
import { checkedBy } from './checked-files.ts'
import { failureOf } from './failure.ts'
import { CONFIG } from './find-root.ts'
import { findingOf, type FlowError } from './findings.ts'
import { parseJson } from './parse-json.ts'
import { withTempDir } from './temp-dir.ts'

/** @throws `TOOL_FAILED`, `CONFIG_INVALID` */
export async function checkStock({ resolver, files: sources }: StockRequest): Promise<StockResult> {
  const { files } = resolver
  const checked: string[] = []
  const findings: Finding[] = []
  for (const [root, paths] of byPackage(sources, (dir) => files.find(dir, [CONFIG]).length > 0)) {
    const binary = binaryIn(resolver, root)
    const typed = paths.filter(checkedBy(root, files.text(join(root, CONFIG)) ?? ''))
    if (binary === undefined || typed.length === 0) continue

    // Where there is a `full-check`, `check` would start a server.
    const help = await capture(binary, ['--help'], root)
    const command = (help.stdout + help.stderr).includes('full-check') ? 'full-check' : 'check'
    const output = await withTempDir((dir) =>
      capture(binary, [command, '--json', '--show-all-errors', '--temp-dir', dir], root),
    )
    const json = parseJson(output.stdout)
    if (!isRecord(json) || !Array.isArray(json.errors)) throw failureOf(output, root, undefined)
    checked.push(...typed)
    const all = (json.errors as FlowError[]).map((error) => findingOf(error, root))
    findings.push(...all.filter(({ file }) => paths.includes(file)))
  }
  return { checked, findings }
}

/** An old flow-bin fetches its program in an install script, which may have been turned off. */
function binaryIn(resolver: Resolver, root: string): string | undefined {
  const tool = declaredTool(resolver, root, 'flow-bin')
  const binary: unknown = tool && createRequire(join(tool.dir, 'package.json'))('./index.js')
  return typeof binary === 'string' && resolver.files.kind(binary) ? binary : undefined
}
