import { ConfiguratorError, type Manifest } from '@configurator/core'
import semver from 'semver'
import { isOurs } from '../our-names.ts'

type Ranges = Record<string, string>

const LOCAL = /^(?:file:|link:|portal:|workspace:|catalog:|\.)/

/**
 * One package's dependencies for itself and for those that it carries. Where it wants another version
 * of a library than ours do, ours get theirs under an alias.
 * @throws `PACK_REFUSED`
 */
export function joinDependencies(
  own: Manifest,
  carried: readonly Manifest[],
): { dependencies: Manifest; aliases: Map<string, string> } {
  const theirs = (ranges: Ranges = {}): [string, string][] =>
    Object.entries(ranges)
      .filter(([name]) => !isOurs(name))
      // A preset from a registry names the drop-in in place of the stock tool.
      .map(([name, range]) => [name, range.replace(/^npm:@configurator\/\w+-drop-in@/, '')])
  const all: Ranges = Object.fromEntries(theirs(own.dependencies))
  const [name, range] = Object.entries(all).find(([, one]) => LOCAL.test(one)) ?? []
  if (name !== undefined) {
    throw new ConfiguratorError(
      'PACK_REFUSED',
      `Other projects could not install ${name} from "${range}".`,
      {
        fix: `Give ${name} a range that a registry has, or move its files into this package.`,
      },
    )
  }

  const aliases = new Map<string, string>()
  for (const [key, wanted] of carried.flatMap(({ dependencies }) => theirs(dependencies))) {
    const has = all[key] ?? wanted
    const isRange = semver.validRange(has) !== null
    if (isRange && semver.intersects(has, wanted))
      all[key] = semver.subset(has, wanted) ? has : wanted
    else {
      aliases.set(key, `configurator-${key.replace('@', '').replace('/', '-')}`)
      all[aliases.get(key) ?? ''] = `npm:${key}@${wanted}`
    }
  }
  // A second copy of a tool could take over its command, and is found by name in any case.
  for (const tool of ['eslint', 'prettier', 'typescript', 'stylelint', 'oxlint', 'oxfmt']) {
    Reflect.deleteProperty(all, aliases.get(tool) ?? '')
    aliases.delete(tool)
  }

  const manifests = [...carried, own]
  const peers = manifests
    .flatMap(({ peerDependencies }) => theirs(peerDependencies))
    .filter(([key]) => !(key in all))
  const dependencies = {
    dependencies: Object.fromEntries(
      Object.entries(all).sort(([a], [b]) => a.localeCompare(b, 'en')),
    ),
    peerDependencies: Object.fromEntries(peers),
    peerDependenciesMeta: Object.assign(
      {},
      ...manifests.map((one) => one.peerDependenciesMeta),
    ) as unknown,
  }
  return { dependencies, aliases }
}
