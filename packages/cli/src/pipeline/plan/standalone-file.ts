import { dirname, join } from 'node:path'
import { isInside } from '@configurator/core'
import { CLI, tarballName } from '../../our-names.ts'
import { packStandalone, unpack } from '../../pack/standalone.ts'
import { lockedSource } from '../install/lock-entry.ts'
import type { Draft } from './draft.ts'
import { tarballsIn, type LocalPackage } from './local-packages.ts'
import { localTarball, type Origin } from './origin.ts'
import { manifestInTarball } from './tarball.ts'

/**
 * The standalone tarball of one of our packages, for a project that has one already. Unless it lies
 * beside that one, the draft is to write it there, or into vendor/.
 */
export function standaloneFile(
  draft: Draft,
  origin: Extract<Origin, { kind: 'standalone' }>,
  name: string,
  local: LocalPackage,
): string {
  const { files, installer } = draft
  const { root } = installer
  const first = localTarball(lockedSource(root, origin.name) ?? '', root)
  const isKept = first !== undefined && isInside(root, first)
  const { version = '0.0.0' } = local.manifest()
  // A drop-in has its tool's version, so its name also says which release of ours it carries.
  const release =
    name.endsWith('-drop-in') && tarballsIn(files, origin.tarballs).get(CLI)?.manifest().version
  const base = tarballName(name, release ? `${version}-with-${release}` : version)
  const beside = join(isKept ? dirname(first) : join(root, 'vendor'), base)
  const isPlain = files.kind(beside) && !manifestInTarball(beside).standalone
  const file = isPlain ? beside.replace(/\.tgz$/, '-standalone.tgz') : beside
  if (!files.kind(file))
    draft.create(file, () => packStandalone((dir) => unpack(local.path, dir), origin.tarballs))
  return file
}
