import { isUtf8 } from 'node:buffer'
import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@configurator/core'
import { editManifest } from '../plan/edit-manifest.ts'

const CONFLICT = Symbol('conflict')

/**
 * A package.json with our changes taken back and all others kept. `undefined` if both changed one
 * value, or if it cannot be read.
 */
export function revertManifest(original: Buffer, ours: Buffer, now: Buffer): Buffer | undefined {
  const [before, mine, theirs] = [original, ours, now].map(dataOf)
  if (!before || !mine || !theirs) return undefined
  const merged = revert(before, mine, theirs, false)
  if (!isRecord(merged)) return undefined
  return Buffer.from(editManifest(original.toString(), merged))
}

/** The range of a dependency that we changed is ours, however the package manager rewrites it. */
function revert(before: unknown, mine: unknown, theirs: unknown, isDependency: boolean): unknown {
  if (isDeepStrictEqual(before, mine)) return theirs
  if (isDeepStrictEqual(theirs, mine) || isDeepStrictEqual(theirs, before)) return before
  const [a, b, c] = [before, mine, theirs].map((value) => value ?? {})
  if (!isRecord(a) || !isRecord(b) || !isRecord(c)) return isDependency ? before : CONFLICT
  const entries = Object.keys({ ...a, ...b, ...c })
    .map((key) => [key, revert(a[key], b[key], c[key], isDependency || /ependencies$/.test(key))])
    .filter(([, value]) => value !== undefined)
  if (entries.some(([, value]) => value === CONFLICT)) return CONFLICT
  return entries.length === 0 && before === undefined ? undefined : Object.fromEntries(entries)
}

function dataOf(bytes: Buffer): unknown {
  try {
    return isUtf8(bytes) ? JSON.parse(bytes.toString().replace(/^\uFEFF/, '')) : undefined
  } catch {
    return undefined
  }
}
