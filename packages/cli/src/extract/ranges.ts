import { join, resolve, sep } from 'node:path'
import {
  ancestorsInRepository,
  declaredRange,
  findPackage,
  parseData,
  posixRelative,
  readManifest,
  type Package,
} from '@configurator/core'
import { isOurs } from '../our-names.ts'
import { findInstaller } from '../pipeline/install/installer.ts'
import type { Draft } from '../pipeline/plan/draft.ts'
import { addOverride } from './link.ts'
import type { Target } from './target.ts'

interface Catalogs {
  readonly catalog?: Record<string, string>
  readonly catalogs?: Record<string, Record<string, string> | undefined>
}

/** The range at which the preset is to depend on a package, in a form that holds in any project. */
export function portableRange(draft: Draft, target: Target, name: string, from: string): string {
  const { files, installer } = draft
  const found = findPackage(files, name, from)
  const declarer = [...ancestorsInRepository(files, from)].find(
    (dir) => !dir.includes('node_modules') && declaredRange(readManifest(files, dir), name),
  )
  const written =
    declarer === undefined ? '' : (declaredRange(readManifest(files, declarer), name) ?? '')
  const { name: realName = name, version } = found?.manifest ?? {}
  const installed = version === undefined ? '*' : `^${version}`
  if (isOurs(realName)) return installed

  const unpublished = (): void => {
    draft.notes.push(
      `${target.name} depends on ${name}, which is not published. Other projects can install the preset only once they can install that too.`,
    )
  }
  const [, protocol, path] = /^(file:|link:|portal:|(?=\.\.?\/))(.*)/.exec(written) ?? []
  if (path !== undefined) {
    unpublished()
    return `${protocol || 'file:'}${posixRelative(target.dir, resolve(declarer ?? from, path))}`
  }
  if (found && isMember(draft, found)) {
    if (found.manifest.private === true || version === undefined) unpublished()
    if (target.isOutside) return `file:${posixRelative(target.dir, found.dir)}`
    // pnpm would ask a registry for a plain range.
    if (installer.manager === 'pnpm') addOverride(draft, `${target.name}>${name}`, 'workspace:*')
    return installed
  }
  if (written.startsWith('catalog:')) return inCatalog(draft, name, written) ?? installed
  if (written !== '' && !written.startsWith('patch:')) return written
  return realName === name ? installed : `npm:${realName}@${installed}`
}

function isMember({ files, installer }: Draft, { dir }: Package): boolean {
  if (/node_modules|\.yarn/.test(dir.split(sep).join('/'))) return false
  const { root, isWorkspace } = findInstaller(files, dir)
  return isWorkspace && root === installer.root
}

/** pnpm keeps catalogs in its workspace file, Yarn in its settings, and Bun in package.json. */
function inCatalog(
  { files, installer: { root } }: Draft,
  name: string,
  spec: string,
): string | undefined {
  const manifest = readManifest(files, root)
  const yaml = ['pnpm-workspace.yaml', '.yarnrc.yml']
    .map((one) => join(root, one))
    .map((file) => parseData(files.text(file) ?? '', 'yaml', file))
  const key = spec.slice('catalog:'.length) || 'default'
  return ([...yaml, manifest?.workspaces, manifest] as (Catalogs | undefined)[])
    .map((one) => (one?.catalogs?.[key] ?? (key === 'default' ? one?.catalog : undefined))?.[name])
    .find((range) => typeof range === 'string')
}
