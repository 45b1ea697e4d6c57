import { dirname } from 'node:path'
import type { Assignment, Explanation, Setting } from '../../adapter/explanation.ts'
import { lineOfKey } from '../../files/lines.ts'
import { isRecord } from '../../files/shape.ts'
import type { Resolver } from '../../layers/resolver.ts'
import { hasBase, layersFor } from './base/own-configs.ts'
import { plainData } from '../plain-data.ts'
import { handles } from './check.ts'
import type { Config, ToolDefinition } from './definition.ts'
import { mergeConfigs } from './merge.ts'
import { setupIn, toolFor } from './setup.ts'

/** A setting is a key of the config, or of an object in it, such as `rules.no-var`. */
function settingsOf(config: Config): Map<string, unknown> {
  return new Map(
    Object.entries(config).flatMap(([key, value]) =>
      isRecord(value)
        ? Object.entries(value).map(([inner, one]) => [`${key}.${inner}`, plainData(one)] as const)
        : value === undefined
          ? []
          : [[key, plainData(value)] as const],
    ),
  )
}

/** A setting comes from the highest layer that gives it when that layer stands alone. */
export async function explain(
  definition: ToolDefinition,
  resolver: Resolver,
  file: string,
): Promise<Explanation> {
  const setup = await setupIn(definition, resolver, dirname(file))
  // A tool that waits for the project to opt in gets no warning about its version.
  const skip = (skipped: string): Explanation => {
    const tool = definition.base ? undefined : toolFor(definition, resolver, dirname(file))
    return { tool, settings: [], skipped }
  }
  if (!setup) return skip('no layer configures it')
  if (!handles(definition, file)) return skip('it does not handle such files')
  const layers = hasBase(definition) ? await layersFor(definition, setup, file) : setup.layers
  if (typeof layers === 'string') return skip(layers)
  const tool = toolFor(definition, resolver, dirname(file))
  const configs = layers.map(({ config }) => config)

  const effective = async (config: Config): Promise<Map<string, unknown>> => {
    const alone = Object.create(setup, { config: { value: config } }) as typeof setup
    return settingsOf((await definition.settingsFor?.(alone, file)) ?? config)
  }
  const given: [source: string, Map<string, unknown>][] = []
  for (const layer of layers)
    given.push([layer.file, await effective(mergeConfigs(definition, [layer.config]))])

  const settings = [
    ...(await effective(definition.base ? mergeConfigs(definition, configs) : setup.config)),
  ].map(([key, value]): Setting => {
    const assignments = given
      .filter(([, own]) => own.has(key))
      .map(([source, own]): Assignment => {
        const line = lineOfKey(resolver.files.text(source), key.replace(/^[^.]*\./, ''))
        return { value: own.get(key), source, ...(line !== undefined && { line }) }
      })
    const { source = layers.at(-1)?.file ?? file, line } = assignments.pop() ?? {}
    return { key, value, source, ...(line !== undefined && { line }), overrode: assignments }
  })
  return { tool, settings, ignored: setup.ignoreOf(file) }
}
