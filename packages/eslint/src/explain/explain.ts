import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { ESLint } from 'eslint'
import { isConfiguratorError, type Explanation, type Resolver, type Tool } from '@configurator/core'
import { refused } from '../doctor/samples.ts'
import { isGlobalIgnores } from '../ignores.ts'
import { layeredFor, type Layered } from '../layers/layered.ts'
import { withoutIgnoreWarning } from '../seam.ts'
import { findEslint } from '../tool.ts'
import type { Entry, FlatConfig } from '../types.ts'
import { ignoreOf } from './ignore-of.ts'
import { settingsOf, type Calculated } from './settings.ts'

/** The key in `settings` under which the probes report. */
const MATCHED = 'configurator:matched'

type Explainer = (file: string) => Promise<Explanation>

/**
 * ESLint itself works out the values and which objects match. Only their origin is ours.
 * @throws `CONFIG_INVALID`, `TOOL_NOT_INSTALLED`, and what `resolveConfig` throws
 */
export async function explain(resolver: Resolver, file: string): Promise<Explanation> {
  const dir = dirname(file)
  const tool = findEslint(resolver, dir)
  const layered = await resolver.memo(`eslint:layered\0${dir}`, () => layeredFor(resolver, dir))
  if (!layered) return { tool, skipped: 'nothing configures it', settings: [] }
  const explainers = resolver.memo('eslint:explainers', () => new Map<Layered, Explainer>())
  const explainer = explainers.get(layered) ?? createExplainer(resolver, tool, layered)
  explainers.set(layered, explainer)
  return explainer(file)
}

function createExplainer(resolver: Resolver, tool: Tool, layered: Layered): Explainer {
  const { basePath, entries, readsField } = layered
  const stock = createRequire(join(tool.dir, 'package.json'))('./') as { ESLint: typeof ESLint }
  const baseConfig = [...entries.map(({ config }) => config), ...entries.flatMap(probeFor)]
  const options = { cwd: basePath, overrideConfigFile: true, baseConfig } as ESLint.Options
  const eslint = withoutIgnoreWarning(tool.dir, () => new stock.ESLint(options))
  // ESLint gives one object to all the files that match alike.
  const known = new Map<Calculated, Explanation>()

  return async (file) => {
    const config = (await eslint.calculateConfigForFile(file).catch((cause: unknown) => {
      const fallback = entries.filter(({ config }) => !isGlobalIgnores(config)).at(-1)?.source
      throw isConfiguratorError(cause) ? cause : refused(cause, entries, fallback ?? basePath)
    })) as Calculated | undefined
    if (!config) {
      const ignored = ignoreOf(resolver, entries, { basePath, file, eslintDir: tool.dir })
      const why = ignored ? { ignored } : { skipped: 'no config covers this kind of file' }
      return { tool, ...why, settings: [], readsField }
    }

    let explanation = known.get(config)
    if (!explanation) {
      const { [MATCHED]: matched = {}, ...settings } = config.settings ?? {}
      const applied = entries.filter((_, index) => index in (matched as object))
      explanation = { tool, ...settingsOf({ ...config, settings }, applied), readsField }
      known.set(config, explanation)
    }
    return explanation
  }
}

/** An object that matches the same files as an entry, and only leaves word that it did. */
function probeFor({ config }: Entry, index: number): FlatConfig[] {
  if (isGlobalIgnores(config)) return []
  const where = Object.entries(config).filter(([key]) => /^(basePath|files|ignores)$/.test(key))
  return [{ ...Object.fromEntries(where), settings: { [MATCHED]: { [index]: true } } }]
}
