import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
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
