import { join, relative } from 'node:path'
import type { EjectedAssets } from '../../adapter/ejected-assets.ts'
import type { Files } from '../../files/files.ts'
import { ancestors } from '../../files/paths.ts'
import { readManifest, type Manifest } from '../../packages/manifest.ts'
import type { Package } from '../../packages/packages.ts'
import { copyOf, moduleFiles, nonConfigName } from './copy-module.ts'

export const OURS = /^@configurator\//

export function dependenciesOf(manifest: Manifest): Record<string, string> {
  const { peerDependencies, optionalDependencies, dependencies } = manifest
  return { ...peerDependencies, ...optionalDependencies, ...dependencies }
}

/** Adds a module of `owner` to the copies, with the files and packages that it needs. Gives its new path. */
export function copyFromPackage(
  files: Files,
  assets: EjectedAssets,
  entry: string,
  owner: Package,
): string {
  const { base, texts } = moduleFiles(files, entry, owner.dir)
  const { name = '', version } = owner.manifest
  // A directory within the package may have a package.json that only sets its type.
  const scope = [...ancestors(base)].find((dir) => files.kind(join(dir, 'package.json')))
  const { type = 'commonjs' } = readManifest(files, scope ?? owner.dir) ?? {}
  const folder = join(assets.copyDir, name.replace(OURS, '').replace('@', '').replace('/', '-'))
  // Starting at `base` leaves out dist/ and build/, which git is usually told to ignore.
  const clashes = [...texts].some(
    ([file, text]) =>
      ![undefined, copyOf(file, text)].includes(
        assets.copies.get(join(folder, relative(base, file))),
      ),
  )
  const target = clashes ? join(folder, `from-${relative(owner.dir, base) || 'root'}`) : folder
  const manifest = `${JSON.stringify({ version, type }, null, 2)}\n`
  for (const [file, text] of texts) {
    const isManifest = file === join(owner.dir, 'package.json')
    const path = join(target, relative(base, file))
    assets.copies.set(
      file === entry ? nonConfigName(path) : path,
      isManifest ? manifest : copyOf(file, text),
    )
    if (file.endsWith('.js')) assets.copies.set(join(folder, 'package.json'), manifest)
    if (isManifest || !/\.[cm]?[jt]s$/.test(file)) continue
    for (const dependency of Object.keys(dependenciesOf(owner.manifest))) {
      const isNamed = [...`'"\``].some((quote) =>
        [quote, '/'].some((end) => text.includes(quote + dependency + end)),
      )
      if (isNamed) assets.dependOn(dependency, owner, true)
    }
  }
  return nonConfigName(join(target, relative(base, entry)))
}
