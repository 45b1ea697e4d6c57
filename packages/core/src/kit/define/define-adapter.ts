import { dirname } from 'node:path'
import type { Adapter } from '../../adapter/adapter.ts'
import { applyChanges } from '../../files/changes.ts'
import { covers } from '../../ignore/tool-ignores.ts'
import { Resolver } from '../../layers/resolver.ts'
import { hasBase } from './base/own-configs.ts'
import { check, setupFor } from './check.ts'
import { ownConfigs } from './config-files.ts'
import type { Setup, ToolDefinition } from './definition.ts'
import { runProgram } from './program.ts'
import { requireTool, setupIn, setupsAround } from './setup.ts'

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
    explain: async (resolver, file) =>
      (await import('./explain.ts')).explain(definition, resolver, file),
    sync: async (request) => (await import('./sync.ts')).sync(definition, request),
    diagnose: async (request) => (await import('./diagnose.ts')).diagnose(definition, request),
    extract: async (request) => (await import('./extract.ts')).extract(definition, request),
    eject: async (request) => (await import('./eject.ts')).eject(definition, request),

    async run(args) {
      const resolver = new Resolver()
      const cwd = process.cwd()
      const [first, ...others] = await setupsAround(definition, resolver, cwd)
      // The command reads the project's own config, and so needs a base that is up to date.
      for (const { project } of first && definition.base ? [first, ...others] : []) {
        const plan = await adapter.sync?.({
          resolver,
          project,
          pointers: false,
          unusedTools: false,
        })
        applyChanges(plan?.changes ?? [], resolver.files)
      }
      const all = (first && (await definition.commandLine?.([first, ...others], args))) ?? args
      const found = requireTool(definition, resolver, cwd)
      const { code } = await runProgram(definition, resolver.files, found, cwd, all, {
        stdio: 'inherit',
      })
      process.exitCode = code
    },

    ...(hasBase(definition) && {
      async optIn(resolver, { dir }) {
        const setup = await setupIn(definition, resolver, dir)
        const { optIn } = await import('./base/opt-in.ts')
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
