import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { stringify } from 'yaml'
import { packDropIn } from './pack-drop-in.js'
import { isDropIn, pnpm, publishablePackages, root } from './workspace.js'

/**
 * What sends pnpm, Yarn and Bun to the tarballs, once they are copied to vendor/ in a project. The
 * drop-ins are left out, as nothing depends on them.
 */
export function vendorOverrides(tarballs) {
  return Object.fromEntries(
    publishablePackages()
      .filter((entry) => !isDropIn(entry))
      .map(({ manifest: { name } }) => [name, `file:./vendor/${basename(tarballs[name])}`]),
  )
}

/** The same as a part of pnpm-workspace.yaml. */
export const overridesYaml = (tarballs) =>
  stringify({ overrides: vendorOverrides(tarballs) }, { singleQuote: true })

/** Packs one of the plain tarballs, which lie together, as a standalone one. Returns its path. */
export function packStandalone(tarball, destination) {
  execFileSync(process.execPath, [
    join(root, 'packages/cli/bin.js'),
    'pack',
    tarball,
    '--out',
    destination,
  ])
  return join(destination, basename(tarball))
}

/**
 * Packs every publishable package into `destination`, and returns the tarballs' paths by package
 * name. pnpm puts the root's LICENSE into each.
 * @throws if a package has not been built
 */
export function pack(destination) {
  const packages = publishablePackages()
  for (const { path, manifest } of packages) {
    if (manifest.scripts?.build && !existsSync(join(root, path, 'dist'))) {
      throw new Error(`${path} has not been built. Run \`pnpm run build\` first.`)
    }
  }
  const filters = packages
    .filter((entry) => !isDropIn(entry))
    .map(({ path }) => `--filter=./${path}`)
  const args = ['--recursive', ...filters, 'pack', '--json', '--pack-destination', destination]
  const output = execFileSync(pnpm, args, { cwd: root, encoding: 'utf8', stdio: 'pipe' })
  return Object.fromEntries([
    ...JSON.parse(output).map(({ name, filename }) => [name, filename]),
    ...packages
      .filter(isDropIn)
      .map(({ path, manifest }) => [manifest.name, packDropIn(join(root, path), destination)]),
  ])
}
