import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ancestors } from '@configurator/core'

/** CI services read paths from the top of the repository, wherever the step ran. */
export function repositoryRoot(cwd: string): string {
  const found = [...ancestors(cwd)].find((dir) => existsSync(join(dir, '.git')))
  return found ?? process.env.GITHUB_WORKSPACE ?? cwd
}
