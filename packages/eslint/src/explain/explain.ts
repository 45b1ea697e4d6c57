import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { ESLint } from 'eslint'
import {
  ancestors,
  isConfiguratorError,
  type Explanation,
  type Resolver,
  type Tool,
} from '@configurator/core'
import { refused } from '../doctor/samples.ts'
import { FLAT_NAMES } from '../file-names.ts'
import { flatBlocks, importFlatConfig } from '../flat.ts'
import { isGlobalIgnores } from '../ignores.ts'
import { isGenerated, sourceInName } from '../marks.ts'
import { configOf } from '../resolve-config.ts'
import { withoutIgnoreWarning } from '../seam.ts'
import { findSources } from '../sources.ts'
import { findEslint } from '../tool.ts'
import type { Entry, FlatConfig } from '../types.ts'
import { ignoreOf } from './ignore-of.ts'
import { settingsOf, type Calculated } from './settings.ts'

/** The key in `settings` under which the probes report. */
const MATCHED = 'configurator:matched'

/** The config objects for a directory, and where their globs start. */
interface Layered {
  readonly basePath: string
  readonly entries: readonly Entry[]
  /** The project's flat config, if it holds every layer already. */
  readonly readsField?: string | undefined
}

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

export async function layeredFor(resolver: Resolver, dir: string): Promise<Layered | undefined> {
  const sources = findSources(resolver, dir)
  if (sources) {
    return resolver.memo(`eslint:explain\0${sources.dir}`, async () => {
      const entries = await configOf(resolver, sources)
      const isSpread = entries.some(
        ({ config, source }) => source === sources.flat && isGenerated(config),
      )
      return {
        basePath: sources.project.dir,
        entries: entries.map(traced),
        readsField: isSpread ? sources.flat : undefined,
      }
    })
  }

  const [flat] = [...ancestors(dir)].flatMap((parent) => resolver.files.find(parent, FLAT_NAMES))
  if (flat === undefined) return undefined
  return resolver.memo(`eslint:explain\0${flat}`, async () => {
    const exported = await importFlatConfig(resolver, flat)
    const blocks = await flatBlocks(resolver.files, exported.default, flat, dirname(flat))
    const entries = blocks.map(({ flat: config = {}, source }) => traced({ config, source }))
    return { basePath: dirname(flat), entries }
  })
}

/** An object that came through a pointer still bears the name of the file that it was made from. */
function traced({ config, source }: Entry): Entry {
  return { config, source: sourceInName(config) ?? source }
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
