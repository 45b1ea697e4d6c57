import { join } from 'node:path'
import { isRecord, posixRelative } from '@configurator/core'
import { findInstaller, isModernYarn, type Installer } from '../pipeline/install/installer.ts'
import { section, type Draft } from '../pipeline/plan/draft.ts'
import type { Target } from './target.ts'

const PNPM_FILE = 'pnpm-workspace.yaml'

/**
 * Has the package manager link the preset, so that edits to it count at once, and install its
 * dependencies. Gives the further install that it needs where the project's cannot reach it.
 * @param dirs the packages whose field is to name it
 */
export function linkPreset(
  draft: Draft,
  target: Target,
  dirs: readonly string[],
): Installer | undefined {
  const { files, installer } = draft
  const { manager, isWorkspace } = installer
  const isModern = isModernYarn(files, installer)
  draft.needsInstall = true
  if (target.isOutside && !isModern)
    return target.isNew
      ? { manager, root: target.dir, isWorkspace: false }
      : findInstaller(files, target.dir)

  // pnpm and Bun install nothing for a link, and copy what `file:` names.
  const isMember = !target.isOutside && (isWorkspace || manager === 'pnpm' || manager === 'bun')
  if (isMember && target.dir !== installer.root) addMember(draft, target)
  const protocol = isModern ? 'portal' : 'file'
  const inWorkspace = manager === 'npm' || (manager === 'yarn' && !isModern) ? '*' : 'workspace:*'
  for (const dir of dirs) {
    if (dir === target.dir || draft.declared(target.name, dir) !== undefined) continue
    const spec = isMember ? inWorkspace : `${protocol}:${posixRelative(dir, target.dir)}`
    draft.declare(target.name, spec, dir)
  }
  return undefined
}

/**
 * Whether the field has to name the directory, as no link leads there. Yarn 1 copies what `file:`
 * names, and fails on a `link:` whose dependencies it cannot all hoist.
 */
export function isUnlinked({ files, installer, dir }: Draft, target: Target): boolean {
  const { manager, isWorkspace } = installer
  const isCopied = manager === 'yarn' && !isWorkspace && !isModernYarn(files, installer)
  return isCopied || target.isOutside || target.dir === dir
}

function addMember(draft: Draft, { dir }: Target): void {
  const { files, installer } = draft
  const { manager, root, isWorkspace } = installer
  const found = findInstaller(files, dir)
  if (found.isWorkspace && found.root === root) return
  const path = posixRelative(root, dir)
  draft.step(`add ${path} to the workspace, so that ${manager} installs its dependencies`)
  if (manager === 'pnpm') {
    const yaml = draft.yaml(join(root, PNPM_FILE))
    if (yaml.has('packages')) yaml.addIn(['packages'], path)
    else yaml.set('packages', [path])
    // Without this setting, pnpm refuses a plain `pnpm add` in what is now a workspace root.
    if (!isWorkspace) yaml.set('ignoreWorkspaceRootCheck', true)
    return
  }
  if (manager === 'bun' && !isWorkspace) keepHoisting(draft)
  const manifest = draft.manifest(root)
  const [holder, key] = isRecord(manifest.workspaces)
    ? [manifest.workspaces, 'packages']
    : [manifest, 'workspaces']
  holder[key] = [[holder[key] ?? []].flat(), path].flat()
}

/** Bun isolates the packages of a workspace, which would change what the project can import. */
function keepHoisting(draft: Draft): void {
  const file = join(draft.installer.root, 'bunfig.toml')
  const text = draft.files.text(file) ?? ''
  if (/^\s*(?:install\.)?linker\s*=/m.test(text)) return
  const header = /^\[install\].*/m
  const complete = header.test(text) ? text : `${text}${text === '' ? '' : '\n'}[install]\n`
  draft.write(file, complete.replace(header, '$&\nlinker = "hoisted"'))
  draft.step('set linker = "hoisted" in bunfig.toml, so that node_modules keeps its layout')
}

/** Sets one of pnpm's overrides, where this project keeps them. */
export function addOverride(draft: Draft, selector: string, spec: string): void {
  const { root } = draft.installer
  const manifest = draft.manifest(root)
  const isInManifest =
    /^pnpm@(?:\d\.|10\.[0-4]\.)/.test(String(manifest.packageManager)) ||
    (isRecord(manifest.pnpm) && manifest.pnpm.overrides !== undefined)
  if (isInManifest) section(section(manifest, 'pnpm'), 'overrides')[selector] = spec
  else draft.yaml(join(root, PNPM_FILE)).setIn(['overrides', selector], spec)
  draft.step(`override ${selector} with ${spec}, so that its own range can be published`)
}
