import { dirname } from 'node:path'
import { surveyBelow } from '@configurator/core/kit'
import type { Arguments, ExitCode } from '../command.ts'
import { compare } from '../diff/compare.ts'
import { compareFindings, withRelativePaths } from '../diff/findings.ts'
import { describeDiff } from '../diff/pretty.ts'
import { trySwap } from '../diff/swap.ts'
import { adaptersFor } from '../explain/filters.ts'
import { print } from '../output.ts'
import { describeComparison } from '../pipeline/report/comparison.ts'
import { adaptersOfFiles } from '../preset-adapters.ts'
import { stdoutColors } from '../report/colors.ts'
import { wrongOperands } from '../usage-errors.ts'

/** @throws `ARGUMENTS_INVALID`, `FLAG_INVALID`, and the errors of either field and its configs */
export async function diff({ operands, switches, values }: Arguments): Promise<ExitCode> {
  const cwd = process.cwd()
  const specifier = operands[0]?.trim() ?? ''
  if (operands.length !== 1 || specifier === '') throw wrongOperands('diff', 'takes one preset')

  const swap = trySwap(cwd, specifier)
  const sides = [swap.before, swap.after]
  const brought = await Promise.all(sides.map((side) => adaptersOfFiles(side, [swap.manifest])))
  const all = [...new Map(brought.flat().map((adapter) => [adapter.tool, adapter])).values()]
  const adapters = adaptersFor('diff', all, values.get('tool'))
  for (const resolver of sides) await surveyBelow(resolver, all, dirname(swap.manifest))
  const isJson = switches.has('json')
  if (switches.has('findings')) {
    const comparison = await compareFindings(swap, adapters)
    const { manifest, from = null, to } = swap
    const findings = withRelativePaths(comparison, dirname(manifest))
    const document = { manifest, field: { before: from, after: to }, findings }
    print(
      isJson ? JSON.stringify(document, null, 2) : describeComparison(comparison, adapters, cwd),
    )
    return Object.values(comparison.tools).some(({ failure }) => failure !== undefined) ? 2 : 0
  }
  const result = await compare(swap, adapters)
  const view = { cwd, adapters, colors: stdoutColors(), isOneTool: values.has('tool') }
  print(isJson ? JSON.stringify(result, null, 2) : describeDiff(result, view))
  return Object.values(result.tools).some(({ blockedBy }) => blockedBy !== undefined) ? 2 : 0
}
