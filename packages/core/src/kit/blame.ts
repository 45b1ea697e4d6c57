import { fileURLToPath } from 'node:url'
import type { Files } from '../input/files.ts'
import { packageOf } from '../packages.ts'

const INSTALLED_FILE = /(?:file:\/\/|[A-Za-z]:\\|(?<=[( ])\/)[^()\n]*node_modules[^()\n]*?(?=:\d+)/g

/**
 * The installed package in whose code an error arose, as "name version".
 * @param bystanders packages that only report or pass on what another did wrong
 */
export function blame(files: Files, error: unknown, bystanders: RegExp): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  for (const [path] of stack.matchAll(INSTALLED_FILE)) {
    const file = path.startsWith('file:') ? fileURLToPath(path) : path
    const { name, version = '' } = packageOf(files, file)?.manifest ?? {}
    if (name !== undefined && !name.startsWith('@configurator/') && !bystanders.test(name))
      return `${name} ${version}`.trim()
  }
  return undefined
}
