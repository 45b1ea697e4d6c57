import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { ConfiguratorError } from '../../errors/errors.ts'
import type { Change } from '../../files/changes.ts'
import { isInside } from '../../files/paths.ts'
import type { Resolver } from '../../layers/resolver.ts'
import { authorshipOf, checksum, recordedCopies, type Copy } from './header.ts'

/** A file that is generated for a tool which reads its configuration by itself. */
export interface GeneratedFile {
  readonly file: string
  /** Where the project's own settings go. */
  readonly local: string
  /** For a tool whose errors have codes of their own. */
  readonly codes?: typeof CODES
}

const CODES = { edited: 'GENERATED_FILE_EDITED', exists: 'GENERATED_FILE_EXISTS' }

/** What a generated file should hold. */
export interface Generated {
  /** With its header. */
  readonly text: string
  readonly copies?: readonly Copy[]
  /** The directory that all copies lie in. Nothing outside it is removed, whatever a header lists. */
  readonly copyDir?: string
}

/** @throws `GENERATED_FILE_EDITED` */
export function refuseEdited(
  { files }: Resolver,
  { file, local, codes = CODES }: GeneratedFile,
): void {
  if (authorshipOf(files.text(file)) !== 'edited') return
  throw new ConfiguratorError(codes.edited, 'This generated file has been edited.', {
    file,
    fix: `Move your changes to ${basename(local)}, delete this file, and try again.`,
  })
}

/**
 * The changes that bring a generated file up to date, in order. A hand-written file of that name
 * becomes the local one.
 * @throws `GENERATED_FILE_EDITED`, `GENERATED_FILE_EXISTS`
 */
export function planGeneratedFile(
  resolver: Resolver,
  target: GeneratedFile,
  generated: Generated,
): Change[] {
  refuseEdited(resolver, target)
  const { files } = resolver
  const { file, local, codes = CODES } = target
  const current = files.text(file)
  const authorship = authorshipOf(current)
  const changes: Change[] = []
  if (current !== undefined && authorship === 'hand-written') {
    // The same text in both is a move that was cut short.
    if (files.kind(local) && files.text(local) !== current) {
      const problem = `This file is hand-written, and there is a ${basename(local)} as well.`
      const fix = `Move its settings to ${basename(local)}, delete it, and try again.`
      throw new ConfiguratorError(codes.exists, problem, { file, fix })
    }
    changes.push({ action: 'move', file, to: local, text: current })
  }
  const recorded = recordedCopies((authorship === 'generated' && current) || '')
  changes.push(...planCopies(resolver, dirname(file), generated, recorded))
  if (checksum(current ?? '') !== checksum(generated.text) || !isPlain(file))
    changes.push({ action: 'write', file, text: generated.text })
  return changes
}

function planCopies(
  resolver: Resolver,
  dir: string,
  { copies = [], copyDir }: Generated,
  recorded: ReadonlyMap<string, string>,
): Change[] {
  const changes: Change[] = []
  const wanted = new Map(copies.map(({ path, text }) => [path, text]))
  for (const path of new Set([...wanted.keys(), ...recorded.keys()])) {
    const copy = join(dir, path)
    if (copyDir === undefined || !isInside(copyDir, copy)) continue
    const [found, text] = [resolver.files.text(copy), wanted.get(path)]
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
  return changes
}

/** A tool may not read a byte-order mark, UTF-16 or bare CRs, all of which `Files` takes or hides. */
function isPlain(file: string): boolean {
  return !existsSync(file) || !/^\uFEFF|\0|\r(?!\n)/.test(readFileSync(file, 'utf8'))
}
