import { fileURLToPath } from 'node:url'
import type { Files } from '../files/files.ts'
import { packageOf } from '../packages/packages.ts'

const INSTALLED_FILE = /(?:file:\/\/|[A-Za-z]:\\|(?<=[( ])\/)[^()\n]*node_modules[^()\n]*?(?=:\d+)/g

/**
 * The installed package in whose code an error arose, as "name version". One that is made for a
 * later Node.js says so, as that is then the likely cause.
 * @param bystanders packages that only report or pass on what another did wrong
 */
export function blame(files: Files, error: unknown, bystanders: RegExp): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  for (const [path] of stack.matchAll(INSTALLED_FILE)) {
    const file = path.startsWith('file:') ? fileURLToPath(path) : path
    const { name, version = '', engines } = packageOf(files, file)?.manifest ?? {}
    if (name === undefined || name.startsWith('@configurator/') || bystanders.test(name)) continue
    const oldest = /\d+/.exec(String(Reflect.get(Object(engines), 'node')))?.[0]
    const isTooNew = Number(oldest) > parseInt(process.versions.node)
    return `${name} ${version}`.trim() + (isTooNew ? ` (which needs Node.js ${oldest})` : '')
  }
  return undefined
}
