import { relative } from 'node:path'
import { isRecord, readManifest, removeCommand, type Adapter } from '@configurator/core'
import { print } from '../output.ts'
import { packagesIn } from '../pipeline/plan/field.ts'
import { replacedBy } from '../pipeline/plan/shipped-presets.ts'
import type { LoadedProject } from '../pipeline/try/load-project.ts'
import { printable } from '../report/words.ts'
import { redundantPackages } from './redundant-packages.ts'
import { ownSettings } from './redundant-settings.ts'

const MAX_LISTED = 40

/** What the project can now do without. Nothing is removed unasked. */
export async function printRedundant(
  loaded: LoadedProject,
  adapters: readonly Adapter[],
): Promise<void> {
  const {
    resolver: { files },
    project,
  } = loaded
  const served = adapters.filter(({ tool }) => project.field.get(tool)?.length !== 0)
  const own = await ownSettings(loaded, served)
  const shown = (file: string): string => printable(relative(process.cwd(), file))
  if (own.size > 0)
    print(`Your own settings stay on top of the preset: ${[...own.keys()].map(shown).join(', ')}.`)
  for (const [file, keys] of own)
    if (keys.length > 0)
      print(
        `Redundant in ${shown(file)}, as the preset gives the same: ${printable(summarise(keys))}.`,
      )

  const packages = redundantPackages(loaded, served, [...own.keys()])
  const free = packages.filter(({ usedBy }) => usedBy.length === 0).map(({ name }) => name)
  if (free.length > 0)
    print(
      `Redundant devDependencies. Remove them with \`${removeCommand(files, project.dir, free)}\`.`,
    )
  for (const { name, usedBy } of packages.filter((one) => one.usedBy.length > 0))
    print(`Redundant devDependency: ${name}, once it is out of ${printable(usedBy.join(' and '))}.`)

  const manifest = readManifest(files, project.dir) ?? {}
  for (const key of replacedBy(packagesIn(manifest.configurator)).filter(
    (name) => name in manifest,
  ))
    print(
      `The preset does not read "${key}" in package.json. Move those settings to the tools' own config and ignore files.`,
    )
}

/** How to hand a kept tool over to a preset, and how to keep a style that a preset has changed. */
export function printOptions(
  { resolver, project, comparison }: LoadedProject,
  adapters: readonly Adapter[],
): void {
  const own = adapters.filter((adapter) => adapter.ownConfigs?.(resolver, project.dir).length)
  const isKept = ({ tool }: Adapter): boolean => project.field.get(tool)?.length === 0
  if (own.some(isKept))
    print(
      'To make a preset of your own configs, run `configurator extract <dir>`. To see what another would add, run `configurator diff <preset> --findings`.',
    )
  for (const { tool, title } of own.filter((adapter) => !isKept(adapter))) {
    if (!comparison?.tools[tool]?.newlyReformatted?.length) continue
    const field = readManifest(resolver.files, project.dir)?.configurator
    const keeping = { ...(isRecord(field) ? field : { default: field }), [tool]: [] }
    print(
      `The preset sets what your ${title} config leaves unset. To keep your style, set "configurator" to ${printable(JSON.stringify(keeping))}.`,
    )
  }
}

/** A large group of keys under one prefix, such as a browser's thousand globals, is only counted. */
function summarise(keys: readonly string[]): string {
  const prefixOf = (key: string): string => key.split('.', 1)[0] ?? key
  const parts = [...new Set(keys.map(prefixOf))].flatMap((prefix) => {
    const group = keys.filter((key) => prefixOf(key) === prefix)
    return group.length > MAX_LISTED ? `${group.length} of its ${prefix}` : group
  })
  return parts.join(', ')
}
