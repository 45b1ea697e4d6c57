import { dirname, join } from 'node:path'
import {
  ancestors,
  isInside,
  posixRelative,
  readManifest,
  resolveModule,
  type Problem,
} from '@configurator/core'
import { packedFiles } from '../pack/packed-files.ts'
import { isOwnFile, type PresetPackage } from './references.ts'

export async function filesArePacked(presetPackage: PresetPackage): Promise<Problem[]> {
  const { files, packageDir, contents, references } = presetPackage
  const manifest = readManifest(files, packageDir) ?? {}
  const packed = await packedFiles(packageDir, manifest)
  const shipped = new Set(packed.map((path) => join(packageDir, path)))

  const byPath = references.filter(
    ({ specifier, namedBy, file = '' }) =>
      specifier === undefined ||
      isOwnFile(packageDir, file) ||
      // A shared config's path to a file of its own resolves from there, and not from the preset.
      (specifier.startsWith('.') && resolveModule(files, specifier, namedBy) === file),
  )
  const needed = new Set([...contents, ...byPath.flatMap(({ file }) => file ?? [])])
  const left = [...needed].filter((file) => !shipped.has(file))
  const problems = new Map<string, string[]>()
  for (const file of left) {
    const fix = fixFor(presetPackage, file, Array.isArray(manifest.files))
    problems.set(fix, [...(problems.get(fix) ?? []), posixRelative(packageDir, file)])
  }
  return [...problems].map(([fix, paths]) => ({
    code: 'FILE_NOT_PACKED',
    file: join(packageDir, 'package.json'),
    problem: `\`npm pack\` would leave out ${paths.join(', ')}.`,
    fix,
  }))
}

function fixFor({ files, packageDir }: PresetPackage, file: string, hasList: boolean): string {
  if (!isOwnFile(packageDir, file))
    return 'Move it into this package, or name it through a package in "dependencies".'
  const path = posixRelative(packageDir, file)
  if (files.realpath(file) !== join(files.realpath(packageDir) ?? packageDir, path))
    return 'Replace the symbolic link with a copy: npm packs no links.'

  // "files" overrules the ignore files of the root, but not those beneath it.
  const ignoreFiles = [...ancestors(dirname(file))]
    .filter((dir) => isInside(packageDir, dir) && !(hasList && dir === packageDir))
    .flatMap((dir) => files.find(dir, ['.npmignore', '.gitignore']).slice(0, 1))
    .map((found) => posixRelative(packageDir, found))
  const unignore = `any pattern that matches from ${ignoreFiles.join(' and ')}`
  const [top] = path.split('/')
  if (!hasList && ignoreFiles.length > 0)
    return `Remove ${unignore}, or list all that is to be published in "files", with "${top}".`
  const list = `List "${top}" in "files", with no "!" entry against it`
  return ignoreFiles.length > 0 ? `${list}, and remove ${unignore}.` : `${list}.`
}
