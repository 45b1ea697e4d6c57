import { dirname } from 'node:path'
import type { Resolver } from '@configurator/core'
import { declaredTool } from '@configurator/core'
import type { Options } from 'prettier'

/** Where a project's scripts and editors run an older Prettier, the defaults that it has. */
export function oldDefaults(resolver: Resolver, file: string): Options {
  if (!resolver.projectOf(file)) return {}
  const major = parseInt(declaredTool(resolver, dirname(file), 'prettier')?.version ?? '3')
  if (major >= 3) return {}
  return major === 2
    ? { trailingComma: 'es5' }
    : { trailingComma: 'none', arrowParens: 'avoid', endOfLine: 'auto' }
}
