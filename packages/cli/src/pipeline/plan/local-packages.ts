import { join } from 'node:path'
import { readManifest, type Files, type Manifest } from '@configurator/core'
import semver from 'semver'
import { manifestInTarball } from './tarball.ts'

/** One of our packages on the disk. */
export interface LocalPackage {
  readonly path: string
  readonly isTarball: boolean
  readonly manifest: () => Manifest
}

/** Our packages by name, from their tarballs in a directory: the latest of each. */
export function tarballsIn(files: Files, dir: string): Map<string, LocalPackage> {
  const found = (files.list(dir) ?? []).flatMap((entry) => {
    const [, name, version = ''] = /^configurator-(.+?)-(\d+\.\d+\.\d+.*)\.tgz$/.exec(entry) ?? []
    return semver.valid(version)
      ? { name: `@configurator/${name}`, version, path: join(dir, entry) }
      : []
  })
  return new Map(
    found
      .sort((a, b) => semver.compare(a.version, b.version))
      .map(({ name, path }) => [
        name,
        { path, isTarball: true, manifest: () => manifestInTarball(path) },
      ]),
  )
}

/** Our packages by name, from their directories in the repository. */
export function checkedOutIn(files: Files, repository: string): Map<string, LocalPackage> {
  const packages = new Map<string, LocalPackage>()
  for (const parent of ['packages', 'presets'].map((name) => join(repository, name))) {
    for (const path of (files.list(parent) ?? []).map((name) => join(parent, name))) {
      const manifest = readManifest(files, path)
      if (manifest?.name)
        packages.set(manifest.name, { path, isTarball: false, manifest: () => manifest })
    }
  }
  return packages
}
