import { join } from 'node:path'
import { readManifest, resolveModule, type Files, type Preset } from '@configurator/core'

/** The eslintrc that a command such as `standard` or `react-scripts` hands to its own ESLint. */
export function commandEslintrc(files: Files, { dir }: Preset): string | undefined {
  const shared = 'eslint-config-react-app'
  const own = ['eslintrc.json', 'config/eslint.js']
    .map((path) => join(dir, path))
    .find((path) => files.kind(path) === 'file')
  if (own !== undefined || !readManifest(files, dir)?.dependencies?.[shared]) return own
  return resolveModule(files, shared, join(dir, 'package.json'))
}

/** The module that exports a package's config. A command may have one, unless that is the command. */
export function entryOf(files: Files, preset: Preset): string | undefined {
  if (!preset.isForeign || preset.entry !== undefined) return preset.entry
  if (commandEslintrc(files, preset) !== undefined) return undefined
  const { name = '', bin = {}, exports } = readManifest(files, preset.dir) ?? {}
  const main = resolveModule(files, exports ? name : './', join(preset.dir, 'package.json'))
  const bins = typeof bin === 'string' ? [bin] : Object.values(bin as Record<string, string>)
  return bins.some((one) => join(preset.dir, one) === main) ? undefined : main
}
