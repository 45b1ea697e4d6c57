import { join } from 'node:path'
import type { Files } from '../files/files.ts'
import { declaredRange, readManifest } from '../packages/manifest.ts'
import { addCommand, detectPackageManager } from '../packages/package-manager.ts'
import { findPackage } from '../packages/packages.ts'
import { isPackageName, isPathSpecifier, splitSpecifier } from '../packages/specifier.ts'
import { closest } from '../errors/suggest.ts'

/** For a specifier that names no preset: what was probably meant, as the fix of an error. */
export function guessPreset(files: Files, specifier: string, baseDir: string): string | undefined {
  const meant = (value: unknown, why = ''): string => `Did you mean ${JSON.stringify(value)}?${why}`
  const hasConfig = (dir: string | undefined): boolean =>
    dir !== undefined && files.kind(join(dir, 'config')) === 'directory'

  if (specifier === 'false') return meant(false, ' It takes no quotes.')
  const holder = /^(.+?)[\\/]config(?:[\\/][^\\/]*)?$/.exec(specifier)?.[1]
  if (holder !== undefined && !/^@[^/]*$/.test(holder))
    return meant(holder, ' Name the directory that holds config/.')
  if (isPathSpecifier(specifier)) return undefined

  const bare = /^(?:npm:)?(@?[^@\s,]+)(?:@[^,]*)?$/.exec(specifier)?.[1]
  const words = bare === undefined ? specifier.split(/[\s,]+/) : [bare]
  const isPreset = (word: string): boolean =>
    isPathSpecifier(word) ||
    isPackageName(splitSpecifier(word).name) ||
    hasConfig(join(baseDir, word))
  if (!words.filter(Boolean).every(isPreset)) return undefined
  if (bare === undefined) return meant(words)
  if (bare !== specifier) return meant(bare, ' Its version goes in devDependencies.')
  if (hasConfig(join(baseDir, specifier))) return meant(`./${specifier}`, ' A path starts with ./')

  const { dependencies, devDependencies } = readManifest(files, baseDir) ?? {}
  const presets = Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) =>
      name !== specifier &&
      (/\w-config\b/.test(name) || hasConfig(findPackage(files, name, baseDir)?.dir)),
  )
  const longer = presets.find(
    (name) => name.endsWith(`/${specifier}`) || name.endsWith(`-${specifier}`),
  )
  const isDeclared = declaredRange(readManifest(files, baseDir), specifier) !== undefined
  const guess = longer ?? (isDeclared ? undefined : closest(specifier, presets))
  return guess === undefined ? undefined : meant(guess)
}

export function installAdvice(files: Files, dir: string, name: string): string {
  const command = declaredRange(readManifest(files, dir), name)
    ? `${detectPackageManager(files, dir)} install`
    : addCommand(files, dir, name)
  return `Run \`${command}\` in ${dir}.`
}
