import { join } from 'node:path'
import { applyChanges, addCommand, ConfiguratorError, Resolver } from '@configurator/core'
import { printable } from '@configurator/core/kit'
import { readArguments, valueOf, type Invocation } from './arguments.ts'
import { capture, executableIn, findBinary, inherit, stopServer } from './binary.ts'
import { writeCache } from './cache.ts'
import { flowConfigOf, type FlowConfig } from './config.ts'
import { failureOf, INVALID_CONFIG } from './failure.ts'
import { CONFIG, findRoot } from './find-root.ts'
import { findOldFlow, whyNoFlow } from './flow-bin.ts'
import { planFlowconfig } from './generate.ts'
import { init } from './init.ts'
import { allRefused } from './refusals.ts'

/**
 * Becomes the `flow` command.
 * @throws `TOOL_NOT_INSTALLED`, and what `flowConfigOf` and `init` throw
 */
export async function run(args: readonly string[]): Promise<void> {
  const resolver = new Resolver()
  const cwd = process.cwd()
  const invocation = readArguments(resolver.files, cwd, args)
  const { command, rest, dir, needsConfig } = invocation
  const isInit = command[0] === 'init'
  if (isInit && needsConfig && (await init(resolver, cwd, dir, rest))) return

  const oldDir = findOldFlow(resolver, dir)?.dir
  const oldBinary = oldDir === undefined ? undefined : executableIn(oldDir)
  if (oldBinary !== undefined) {
    if (findRoot(resolver, join(dir, CONFIG))?.presets.length)
      resolver.warn(`No preset applies to Flow: ${whyNoFlow(resolver, dir)}.`)
    process.exitCode = await inherit(oldBinary, args)
    return
  }

  const binary = findBinary(resolver, dir) ?? notInstalled(resolver, dir)
  const config = needsConfig && !isInit ? await prepare(resolver, binary, invocation) : undefined
  if (!config) {
    process.exitCode = await inherit(binary, args)
    return
  }

  const name = ['--flowconfig-name', config.name]
  process.exitCode = await inherit(binary, [...command, ...name, ...rest])
  if (process.exitCode === INVALID_CONFIG) {
    // Flow has named a line of a file that nobody wrote. Say where that line came from.
    const output = await capture(binary, ['ls', ...name, config.name], config.root.dir)
    if (output.code === INVALID_CONFIG) {
      const error =
        allRefused(binary, config.settings) ?? failureOf(output, config.root.dir, config)
      process.stderr.write(`configurator: ${error.message}\n`)
    }
  }
}

/** Puts the merged file in place. A generated root file is used, to share the editor's server. */
async function prepare(
  resolver: Resolver,
  binary: string,
  { dir, rest }: Invocation,
): Promise<FlowConfig | undefined> {
  const file = join(dir, CONFIG)
  const root = findRoot(resolver, file)
  const named = valueOf(rest, '--flowconfig-name')
  if (named !== undefined) {
    if (root?.presets.length) resolver.warn(`Flow reads only ${named}, so no preset applies.`)
    return undefined
  }

  const portable = root?.authorship === 'generated'
  const config = flowConfigOf(resolver, file, { portable })
  if (!config) return undefined
  const plan = portable ? planFlowconfig(resolver, dir) : undefined
  const changed = plan ? plan.changes.length > 0 : writeCache(config)
  if (plan && changed) {
    applyChanges(plan.changes, resolver.files)
    process.stderr.write(`configurator: refreshed ${printable(plan.file)}\n`)
  }
  if (changed) await stopServer(binary, config.root.dir, config.name, valueOf(rest, '--temp-dir'))
  return config
}

function notInstalled(resolver: Resolver, dir: string): never {
  const project = resolver.projectOf(join(dir, CONFIG))
  const where = project?.dir ?? dir
  throw new ConfiguratorError('TOOL_NOT_INSTALLED', 'flow-bin 0.328 or later is not installed.', {
    file: project?.manifest,
    fix: `Run \`${addCommand(resolver.files, where, 'flow-bin')}\` in ${where}.`,
  })
}
