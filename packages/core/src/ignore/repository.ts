import { join } from 'node:path'
import type { Files } from '../files/files.ts'
import { readManifest } from '../packages/manifest.ts'
import { ancestors } from '../files/paths.ts'

/** Whether `dir` is the top of a clone, a submodule or a linked work tree. */
export function isRepository(files: Files, dir: string): boolean {
  return files.kind(join(dir, '.git')) !== undefined
}

/** The top of the repository that holds `dir`, if one does. */
export function repositoryOf(files: Files, dir: string): string | undefined {
  return [...ancestors(dir)].find((one) => isRepository(files, one))
}

/** `start` and each directory above it, nearest first, up to the one that holds `.git`. */
export function* ancestorsInRepository(files: Files, start: string): Generator<string> {
  for (const dir of ancestors(start)) {
    yield dir
    if (isRepository(files, dir)) return
  }
}

/**
 * Whether `dir` is the root of a workspace, for any package manager.
 * @throws what `readManifest` throws
 */
export function isWorkspaceRoot(files: Files, dir: string): boolean {
  return (
    readManifest(files, dir)?.workspaces !== undefined ||
    files.kind(join(dir, 'pnpm-workspace.yaml')) === 'file'
  )
}
