import { declaredRange, packageOf, type Files } from '@configurator/core'

// Which ESLint a package was written for. That decides whether ../compat/ is loaded, so it stands
// outside it.

export const PATCH = '@rushstack/eslint-patch'

/**
 * Whether the package of a file names no ESLint as new as `major`. A range such as `>=7` was a
 * guess about the future, and counts as 7. Gives `undefined` if it names none at all.
 */
export function isOlderThan(major: number, files: Files, file: string): boolean | undefined {
  const { peerDependencies, dependencies } = packageOf(files, file)?.manifest ?? {}
  const newest = newestMajor(peerDependencies?.eslint ?? dependencies?.eslint)
  return newest === undefined ? undefined : newest < major
}

/** The highest major version that a range names, but for one that it stops short of. */
export function newestMajor(range: string | undefined): number | undefined {
  const majors = range?.replace(/<\s*\S+/g, '').match(/(?<![\d.-])\d+/g)
  return majors ? Math.max(...majors.map(Number)) : undefined
}

/** Whether a config module may load the patch that works only within ESLint 8 and before. */
export function mayPatchEslint(files: Files, file: string): boolean {
  return (
    declaredRange(packageOf(files, file)?.manifest, PATCH) !== undefined ||
    (files.text(file)?.includes(PATCH) ?? false)
  )
}
