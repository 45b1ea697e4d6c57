import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ConfiguratorError, isInside, type Change, type Resolver } from '@configurator/core'
import { flowConfigOf, PORTABLE_COPIES } from './config.ts'
import { CONFIG, findRoot, LOCAL_CONFIG } from './find-root.ts'
import { findOldFlow } from './flow-bin.ts'
import { checksum, recordedCopies } from './header.ts'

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
  const { files } = resolver
  const root = findRoot(resolver, join(dir, CONFIG))
  if (!root || !resolver.projectOf(join(dir, CONFIG))) return undefined
  if (findOldFlow(resolver, root.dir)) return undefined
  const file = join(root.dir, CONFIG)
  const local = join(root.dir, LOCAL_CONFIG)
  if (root.authorship === 'edited') {
    throw new ConfiguratorError('FLOW_CONFIG_EDITED', 'This generated file has been edited.', {
      file,
      fix: `Move your changes to ${LOCAL_CONFIG}, delete this file, and try again.`,
    })
  }
  const config = flowConfigOf(resolver, file, { portable: true })
  if (!config) return undefined

  const changes: Change[] = []
  const current = files.text(file) ?? ''
  if (root.authorship === 'hand-written') {
    // The same text in both is a move that was cut short.
    if (files.kind(local) && files.text(local) !== current) {
      const problem = `This file is hand-written, and there is a ${LOCAL_CONFIG} as well.`
      const fix = `Move its settings to ${LOCAL_CONFIG}, delete it, and try again.`
      throw new ConfiguratorError('FLOW_CONFIG_EXISTS', problem, { file, fix })
    }
    changes.push({ action: 'move', file, to: local, text: current })
  }

  const recorded = recordedCopies(root.authorship === 'generated' ? current : '')
  const wanted = new Map(config.copies.map(({ path, text }) => [path, text]))
  for (const path of new Set([...wanted.keys(), ...recorded.keys()])) {
    const copy = join(root.dir, path)
    if (!isInside(join(root.dir, PORTABLE_COPIES), copy)) continue
    const [found, text] = [files.text(copy), wanted.get(path)]
    const sum = found === undefined ? undefined : checksum(found)
    const isSame = sum === (text === undefined ? undefined : checksum(text))
    if (isSame && isPlain(copy)) continue
    if (!isSame && sum !== undefined && sum !== recorded.get(path)) {
      resolver.warn(
        `${copy} differs from the preset's, and is left alone. Delete it to refresh it.`,
      )
    } else if (text === undefined) changes.push({ action: 'remove', file: copy })
    else changes.push({ action: 'write', file: copy, text })
  }
  if (checksum(current) !== checksum(config.text) || !isPlain(file)) {
    changes.push({ action: 'write', file, text: config.text })
  }
  return { file, text: config.text, changes }
}

/** Flow cannot read a byte-order mark, UTF-16 or bare CRs, all of which `Files` takes or hides. */
function isPlain(file: string): boolean {
  return !existsSync(file) || !/^\uFEFF|\0|\r(?!\n)/.test(readFileSync(file, 'utf8'))
}
