import { dirname } from 'node:path'
import type { Adapter } from '../../adapter/adapter.ts'
import { covers } from '../../ignore/tool-ignores.ts'
import type { Resolver } from '../../layers/resolver.ts'
import { optIn } from './base/opt-in.ts'
import { hasBase } from './base/own-configs.ts'
import { check, setupFor } from './check.ts'
import { ownConfigs } from './config-files.ts'
import type { Setup, ToolDefinition } from './definition.ts'
import { diagnose } from './diagnose.ts'
import { eject } from './eject.ts'
import { explain } from './explain.ts'
import { extract } from './extract.ts'
import { run } from './run.ts'
import { setupIn, setupsAround } from './setup.ts'
import { sync } from './sync.ts'

export interface DefinedAdapter extends Adapter {
  /**
   * The tool's configuration in a directory, if some layer has one.
   * @throws {ConfiguratorError} if it is broken
   */
  setupIn(resolver: Resolver, dir: string): Promise<Setup | undefined>
  /** Those of the project around a directory, and of all projects beneath it. Outermost first. */
  setupsAround(resolver: Resolver, dir: string): Promise<readonly Setup[]>
}

/** An adapter for every command. Spread it to replace a member, or to add one. */
export function defineAdapter(definition: ToolDefinition): DefinedAdapter {
  const { tool, title, command, configNames, manifestKey, ignoreName, ignoreKey } = definition
  const lint = definition.lint?.bind(definition)
  const format = definition.format?.bind(definition)
  const adapter: DefinedAdapter = {
    tool,
    title,
    suffixes: definition.suffixes,
    ...(command && { command }),
    configNames: [
      [...(manifestKey ? [`package.json#${manifestKey}`] : []), ...configNames],
      ...(ignoreName ? [ignoreName] : []),
    ],
    // Linters fix first, and formatters have the last word.
    fixRank: format ? 1 : lint ? 0 : 2,
    ...(!definition.checkProject && !definition.base && { module: definition.module }),
    setupIn: (resolver, dir) => setupIn(definition, resolver, dir),
    setupsAround: (resolver, dir) => setupsAround(definition, resolver, dir),
    ownConfigs: ({ files }, dir) => ownConfigs(definition, files, dir),
    check: (request) => check(definition, adapter, request),
    explain: (resolver, file) => explain(definition, resolver, file),
    sync: (request) => sync(definition, request),
    diagnose: (request) => diagnose(definition, request),
    extract: (request) => extract(definition, request),
    eject: (request) => eject(definition, request),

    run: (args) => run(definition, args),

    ...(hasBase(definition) && {
      async optIn(resolver, { dir }) {
        const setup = await setupIn(definition, resolver, dir)
        return setup ? optIn(definition, setup) : { changes: [], notes: [] }
      },
    }),
    ...((ignoreName ?? ignoreKey) && {
      async ignoresDirectory(resolver, dir) {
        const setup = await setupIn(definition, resolver, dirname(dir))
        return (
          setup && covers(resolver.files, dir, (...path) => setup.ignoreOf(...path) !== undefined)
        )
      },
    }),
    ...(lint && {
      async lint(resolver, file, text, { cwd, fix }) {
        const setup = await setupFor(definition, adapter, resolver, cwd, file)
        return setup && lint(setup, file, text, fix)
      },
    }),
    ...(format && {
      async format(resolver, file, text, { cwd, options } = { cwd: dirname(file) }) {
        const setup = await setupFor(definition, adapter, resolver, cwd, file)
        return setup && format(setup, file, text, options)
      },
    }),
  }
  return adapter
}
