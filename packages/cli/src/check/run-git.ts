import type { SpawnSyncReturns } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { ConfiguratorError, summaryOf } from '@configurator/core'

export interface GitCall {
  /** What to do if it fails. */
  readonly fix?: string
  readonly input?: string | Uint8Array
  readonly env?: NodeJS.ProcessEnv
}

/** Runs git, whatever comes of it. Most runs of `check` never do, so `child_process` loads only here. */
export function spawnGit(
  cwd: string,
  args: readonly string[],
  { input, env }: GitCall = {},
): SpawnSyncReturns<Buffer> {
  return process
    .getBuiltinModule('node:child_process')
    .spawnSync('git', args, { cwd, input, env, maxBuffer: Infinity })
}

/** @throws `GIT_FAILED` */
export function runGit(cwd: string, args: readonly string[], call: GitCall = {}): Buffer {
  const { fix = 'Fix the repository: see `git status`.' } = call
  const { status, stdout, stderr, error } = spawnGit(cwd, args, call)
  if (status === 0) return stdout
  const reason = summaryOf(error ?? String(stderr)) || `it exited with ${status}.`
  throw new ConfiguratorError('GIT_FAILED', `git could not answer: ${reason}`, { file: cwd, fix })
}

/**
 * In a linked worktree, git gives its hooks a GIT_DIR, under which any directory counts as the top
 * of the tree. Where git finds the same repository unaided, it is left to do so.
 */
export function gitEnvironment(cwd: string): NodeJS.ProcessEnv {
  const { GIT_DIR: given, GIT_WORK_TREE: tree = '.', ...env } = process.env
  if (given === undefined || isAbsolute(tree)) return process.env
  const { status, stdout } = spawnGit(cwd, ['rev-parse', '--absolute-git-dir'], { env })
  if (status !== 0) return process.env
  const named = resolve(cwd, given)
  const found = String(stdout).replace(/\r?\n$/, '')
  const isSame = !existsSync(named) || realpathSync.native(named) === realpathSync.native(found)
  return isSame ? env : process.env
}
