import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = resolve(fileURLToPath(import.meta.url), '../..')

export const readManifest = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))

/** The packages that get published: `{ path, manifest }`, with `path` relative to the root. */
export function publishablePackages() {
  return ['packages', 'presets']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((path) => existsSync(join(root, path, 'package.json')))
    .map((path) => ({ path, manifest: readManifest(join(root, path)) }))
    .filter(({ manifest }) => !manifest.private)
}

/** Whether a package is installed in the place of a tool, which it carries. */
export const isDropIn = ({ path }) => path.endsWith('-drop-in')

/**
 * What an install from a git URL holds: the command, the presets and what they depend on. A drop-in's
 * bin would take over from the user's tool, and an adapter that no preset names would only add weight.
 */
export function rootPackages() {
  const all = publishablePackages()
  const isNeeded = ({ path, manifest: { name } }) =>
    path.startsWith('presets/') || all.some(({ manifest }) => manifest.dependencies?.[name])
  return all.filter((entry) => !isDropIn(entry) && isNeeded(entry))
}

/** The repository's own pnpm, which is a native program. */
export const pnpm = join(root, 'node_modules', 'pnpm', 'pnpm')
