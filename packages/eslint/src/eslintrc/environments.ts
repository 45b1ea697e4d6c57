import { createRequire } from 'node:module'
import type { Linter } from 'eslint'
import type { Block } from '../block.ts'
import { narrow } from '../ignores.ts'
import { nameFor } from '../marks.ts'
import type { Modules } from '../modules/modules.ts'
import { prefixOfRule } from '../modules/names.ts'
import type { Entry } from '../types.ts'
import { languageOptionsOf } from './language-options.ts'
import { appliesTo, scoped } from './scopes.ts'
import { configInvalid } from './validate.ts'

interface Environment {
  globals?: Linter.Globals
  parserOptions?: Record<string, unknown>
}

async function findEnvironment(name: string, modules: Modules): Promise<Environment | undefined> {
  const prefix = prefixOfRule(name)
  if (prefix !== undefined) {
    const named = modules.plugins.get(prefix)
    await named?.module.prepare(true)
    return named?.plugin.environments?.[name.slice(prefix.length + 1)]
  }
  const all = createRequire(import.meta.url)('globals') as Record<string, Linter.Globals>
  const key = name === 'es6' ? 'es2015' : name === 'builtin' ? 'es5' : name
  const globals = Object.hasOwn(all, key) ? all[key] : undefined
  if (!globals) return undefined
  if (/^es20\d\d$/.test(key))
    return { globals, parserOptions: { ecmaVersion: Number(key.slice(2)) } }
  const wrapped = key === 'node' || key === 'commonjs'
  return wrapped
    ? { globals, parserOptions: { ecmaFeatures: { globalReturn: true } } }
    : { globals }
}

/**
 * What `env` stands for. These go below all else, because in an eslintrc `globals` and
 * `parserOptions` beat `env` whichever comes later: a project's `es6` must not lower a preset's
 * `ecmaVersion`.
 * @throws `CONFIG_INVALID`
 */
export async function environmentEntries(
  blocks: readonly Block[],
  modules: Modules,
): Promise<Entry[]> {
  const entries: Entry[] = []
  for (const [index, block] of blocks.entries()) {
    const { source } = block
    for (const [name, enabled] of Object.entries(block.eslintrc?.env ?? {})) {
      if (!enabled) continue
      const environment = await findEnvironment(name, modules)
      if (!environment) {
        const fix =
          'Use one of the "globals" package, such as browser, node or es2024, or one of a listed plugin.'
        throw configInvalid(modules.files, source, name, `There is no environment "${name}".`, fix)
      }
      const turnOff = blocks
        .slice(index + 1)
        .filter(({ eslintrc }) => eslintrc?.env?.[name] === false)
      const stillOn = (path: string): boolean => !turnOff.some((later) => appliesTo(later, path))
      for (const config of scoped(
        { name: nameFor(source), languageOptions: languageOptionsOf(environment) },
        block,
      )) {
        entries.push({
          source,
          config: turnOff.length === 0 ? config : narrow(config, stillOn, { outside: turnOff }),
        })
      }
    }
  }
  return entries
}
