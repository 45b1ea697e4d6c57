import { relative } from 'node:path'
import { applyChanges, ConfiguratorError, describeChange, type Resolver } from '@configurator/core'
import { printableLines } from '@configurator/core/kit'
import { LOCAL_CONFIG } from './find-root.ts'
import { planFlowconfig } from './generate.ts'
import { stopRootServer } from './sync.ts'

/**
 * `flow init`, given the arguments after it. Returns false where that is for stock Flow to do.
 * @throws `FLAG_UNSUPPORTED`, and what `planFlowconfig` throws
 */
export async function init(
  resolver: Resolver,
  cwd: string,
  dir: string,
  args: readonly string[],
): Promise<boolean> {
  const plan = planFlowconfig(resolver, dir)
  if (!plan) return false

  const flag = args.find((arg) => arg.startsWith('-') && !/^--(dry-run|from)(=|$)/.test(arg))
  if (flag !== undefined) {
    throw new ConfiguratorError('FLAG_UNSUPPORTED', `With a preset, init does not take ${flag}.`, {
      fix: `Put the project's own settings in ${LOCAL_CONFIG}, and run it without the flag.`,
    })
  }
  const isDry = args.includes('--dry-run')
  if (!isDry && plan.changes.length > 0) {
    applyChanges(plan.changes, resolver.files)
    await stopRootServer(resolver, plan)
  }

  const lines = plan.changes.map((change) => describeChange(change, cwd, !isDry))
  if (lines.length === 0) lines.push(`${relative(cwd, plan.file)} is up to date.`)
  process.stdout.write(`${printableLines(lines.join('\n'))}\n`)
  return true
}
