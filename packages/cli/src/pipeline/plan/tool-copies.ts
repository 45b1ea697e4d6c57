import { dependentsOf, findPackage, readManifest, type EditorSetup } from '@configurator/core'
import semver from 'semver'
import { isOurs } from '../../our-names.ts'
import type { Draft } from './draft.ts'

/** A tool as one package of the project declares it. */
export interface Copy {
  readonly dir: string
  readonly spec: string
  /** The version that it has, or else the range that it will have one from. */
  readonly versions: string
  readonly isDropIn: boolean
}

/** One that is among a member's `dependencies` is there for that member's users. */
export function copiesOf(draft: Draft, dirs: readonly string[], setup: EditorSetup): Copy[] {
  const { files } = draft
  const { name, dropIn } = setup
  return dirs.flatMap((dir) => {
    const spec = draft.declared(name, dir)
    const isForUsers = dir !== draft.dir && readManifest(files, dir)?.dependencies?.[name]
    if (spec === undefined || isForUsers) return []
    const range = semver.validRange(spec)
    const installed = [dir, ...dirs]
      .filter((one) => draft.declared(name, one) === spec)
      .map((one) => findPackage(files, name, one)?.manifest.version)
      .find((version) => version && (!range || semver.satisfies(version, range)))
    const isDropIn = spec.includes(dropIn.replace(/.*\//, ''))
    return [{ dir, spec, versions: installed ?? (range ? spec : '*'), isDropIn }]
  })
}

/**
 * Declares the copy of a tool that the project has without saying so. Otherwise ours could take its
 * place in node_modules, now or at the next install with no lock file.
 * @param replaced packages that a preset takes over from, and that carry a copy for themselves
 */
export function declareExisting(
  draft: Draft,
  members: readonly string[],
  setup: EditorSetup,
  replaced: readonly string[],
): void {
  const { files, dir } = draft
  const { name, range, dropInVersion } = setup
  if (draft.declared(name) !== undefined) return

  const offered = dropInVersion ?? range
  for (const dependent of dependentsOf(files, dir, name)) {
    const found = findPackage(files, dependent.name, dir)
    const isReplaced = replaced.includes(dependent.name) && found?.manifest.dependencies?.[name]
    if (!found || isReplaced || isOurs(dependent.name) || !semver.validRange(dependent.range))
      continue
    if (semver.intersects(dependent.range, offered)) continue
    const version = findPackage(files, name, found.dir)?.manifest.version ?? ''
    const has = semver.satisfies(version, dependent.range)
    return draft.declare(name, has ? `^${version}` : dependent.range)
  }
  const member = copiesOf(draft, members, setup).find(({ isDropIn }) => !isDropIn)
  if (member && !/^(?:file|link):/.test(member.spec)) draft.declare(name, member.spec)
}
