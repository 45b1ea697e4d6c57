import { resolve } from 'node:path'
import { ConfiguratorError, isRecord } from '@configurator/core'
import {
  appliesTo,
  checksum,
  globFrom,
  mergeConfigs,
  relocateGlobs,
  type Config,
  type Output,
  type Override,
  type Relocation,
  type Setup,
} from '@configurator/core/kit'

export interface Oxfmtrc extends Config {
  overrides?: (Override & { options?: Oxfmtrc })[]
  associations?: Override[]
}

/** A higher layer's plain options also beat the overrides of those beneath it. */
export function merge(configs: readonly Oxfmtrc[]): Oxfmtrc {
  return configs.reduce((lower, upper) => {
    const overrides = lower.overrides?.map((entry) => ({
      ...entry,
      options: Object.fromEntries(
        Object.entries(entry.options ?? {}).filter(([key]) => !(key in upper)),
      ),
    }))
    return mergeConfigs({ merge: { overrides: 'concat', associations: 'concat' } }, [
      { ...lower, overrides },
      upper,
    ])
  }, {})
}

function mapPaths(config: Oxfmtrc, glob: Relocation['path'], path: Relocation['path']): Oxfmtrc {
  const { overrides, associations, sortTailwindcss: tailwind } = config
  const paths = (options: Config): Config =>
    Object.fromEntries(
      Object.entries(options).map(([key, value]) => [
        key,
        /^(?:config|stylesheet)$/.test(key) ? path(String(value)) : value,
      ]),
    )
  return {
    ...config,
    ...(isRecord(tailwind) && { sortTailwindcss: paths(tailwind) }),
    ...(Array.isArray(associations) && {
      associations: associations.map((entry) => relocateGlobs(entry, glob)),
    }),
    ...(Array.isArray(overrides) && {
      overrides: overrides.map((entry) => ({
        ...relocateGlobs(entry, glob),
        options: mapPaths(entry.options ?? {}, glob, path),
      })),
    }),
  }
}

export const relocate = (config: Oxfmtrc, { path }: Relocation): Oxfmtrc =>
  mapPaths(config, path, path)

export function settingsFor({ config, dir }: Setup, file: string): Config {
  const { overrides = [], ...base } = config as Oxfmtrc
  return mergeConfigs({}, [
    base,
    ...overrides.filter((one) => appliesTo(one, dir, file)).map(({ options = {} }) => options),
  ])
}

/**
 * The config as a file in the cache. There it can ignore nothing, so the kit chooses the files.
 * @param options to go on top of it
 */
export function configFile(setup: Setup, options?: Config): string {
  for (const { file, config } of setup.layers) {
    const { overrides = [] } = config as Oxfmtrc
    const plugins = [config, ...overrides.map((one) => one.options)].flatMap(
      (one) => one?.plugins ?? [],
    )
    if (plugins.length > 0)
      setup.resolver.warn(
        `oxfmt runs no Prettier plugins, and ignores ${plugins.map(String).join(', ')} in ${file}`,
      )
  }
  const absolute = mapPaths(merge([setup.config, options ?? {}]), globFrom(setup.dir), (path) =>
    resolve(setup.dir, path),
  )
  const text = JSON.stringify({ ...absolute, ignorePatterns: undefined }, null, 2)
  return setup.cacheFile(options ? `oxfmtrc-${checksum(text)}.json` : 'oxfmtrc.json', text)
}

/** @throws `CONFIG_INVALID` if that is why oxfmt has stopped */
export function refuseConfig({ layers, dir }: Setup, { stderr }: Output): void {
  if (!/^Failed to (?:parse|load)/m.test(stderr) || stderr.includes(',-[')) return
  throw new ConfiguratorError(
    'CONFIG_INVALID',
    `oxfmt: ${stderr.trim().replace(/\s*\n\s*/g, ' ')}`,
    {
      file: layers.at(-1)?.file ?? dir,
      fix: `Correct the option, which is in one of: ${layers.map(({ file }) => file).join(', ')}.`,
    },
  )
}
