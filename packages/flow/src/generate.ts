import { join } from 'node:path'
import type { Change, Resolver } from '@configurator/core'
import { planGeneratedFile, refuseEdited } from '@configurator/core/kit'
import { flowConfigOf, PORTABLE_COPIES } from './config.ts'
import { CONFIG, findRoot, LOCAL_CONFIG } from './find-root.ts'
import { findOldFlow } from './flow-bin.ts'

export interface Plan {
  /** The root .flowconfig, and the text that it should have. */
  readonly file: string
  readonly text: string
  /** In the order in which to make them. Empty when all is up to date. */
  readonly changes: readonly Change[]
}

/**
 * Plans the portable .flowconfig for the Flow root of a directory, and writes nothing. A
 * hand-written file is to become .flowconfig.local. There is no plan where nothing is merged,
 * or where the project's Flow is too old to read the result.
 * @throws `FLOW_CONFIG_EDITED`, `FLOW_CONFIG_EXISTS`, and what `flowConfigOf` throws
 */
export function planFlowconfig(resolver: Resolver, dir: string): Plan | undefined {
  const root = findRoot(resolver, join(dir, CONFIG))
  if (!root || !resolver.projectOf(join(dir, CONFIG))) return undefined
  if (findOldFlow(resolver, root.dir)) return undefined
  const file = join(root.dir, CONFIG)
  const codes = { edited: 'FLOW_CONFIG_EDITED', exists: 'FLOW_CONFIG_EXISTS' }
  const target = { file, local: join(root.dir, LOCAL_CONFIG), codes }
  refuseEdited(resolver, target)
  const config = flowConfigOf(resolver, file, { portable: true })
  if (!config) return undefined
  const { text, copies } = config
  const copyDir = join(root.dir, PORTABLE_COPIES)
  return { file, text, changes: planGeneratedFile(resolver, target, { text, copies, copyDir }) }
}
