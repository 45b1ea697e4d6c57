import { dirname, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { packageOf, readManifest, type Files } from '@configurator/core'
import { BUNDLE, CLI, SPARE } from '../../our-names.ts'
import { lockedSource } from '../install/lock-entry.ts'
import { configuredRegistry } from './registry.ts'

/** Where our packages are installed from. */
export type Origin =
  /** With no `url`, the one that the project is set up for. */
  | { readonly kind: 'registry'; readonly url: string | undefined; readonly version: string }
  | { readonly kind: 'tarballs'; readonly dir: string }
  /** A standalone package, whose `tarballs` directory has the plain ones. */
  | { readonly kind: 'standalone'; readonly name: string; readonly tarballs: string }
  /** `source` is a git URL, or the absolute path of a tarball. */
  | { readonly kind: 'bundle'; readonly source: string }
  | { readonly kind: 'checkout'; readonly dir: string }
  | { readonly kind: 'unknown' }

/**
 * Where the CLI came from: the project's own copy if it has one, so that sources never mix, and
 * else the one that is running. Only a lock file is trusted, since a guess could send a stranger's
 * package of the same name into the project.
 */
export function findOrigin(files: Files, root: string): Origin {
  const cli = packageOf(files, fileURLToPath(import.meta.url))
  if (!cli) return { kind: 'unknown' }
  const version = cli.manifest.version ?? '0.0.0'
  for (const dir of [cli.dir, resolve(cli.dir, '../../..')]) {
    const { name, standalone } = readManifest(files, dir) ?? {}
    if (name && standalone) return { kind: 'standalone', name, tarballs: resolve(dir, SPARE) }
  }
  const depth = cli.dir.indexOf(`${sep}node_modules${sep}`)
  const hosts = depth < 0 ? [root] : [root, cli.dir.slice(0, depth)]

  for (const host of hosts) {
    const source = lockedSource(host, CLI) ?? ''
    const tarball = localTarball(source, host)
    if (tarball) return { kind: 'tarballs', dir: dirname(tarball) }
    const url = /^(https?:.*\/)@configurator(?:\/|%2f)cli\/-\//i.exec(source)?.[1]
    if (url !== undefined || /^\d+\.\d+\.\d+/.test(source)) {
      const isOwn = host === root && url === undefined
      return {
        kind: 'registry',
        version,
        url: isOwn ? undefined : (url ?? configuredRegistry(files, host)),
      }
    }
    const bundle = lockedSource(host, BUNDLE) ?? ''
    // An unrelated package of that name comes from a registry.
    const bundled = /^git/.test(bundle) ? bundle : localTarball(bundle, host)
    if (bundled) return { kind: 'bundle', source: bundled }
  }

  const repository = resolve(cli.dir, '../..')
  const isCheckout = depth < 0 && readManifest(files, repository)?.name === BUNDLE
  return isCheckout ? { kind: 'checkout', dir: repository } : { kind: 'unknown' }
}

export function localTarball(source: string, host: string): string | undefined {
  const path = /^(?!https?:)(?:file:)?(.*?\.tgz)(?:$|#|::)/.exec(source)?.[1]
  return path === undefined ? undefined : resolve(host, path)
}
