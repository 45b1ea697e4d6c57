import { statSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { ancestors, type Resolver } from '@configurator/core'
import { groupBy } from '../../group-by.ts'

/** A file this large is generated, and would take most of the time. */
const MAX_BYTES = 512 * 1024

/** Files by package and suffix, which is what configs and parsers go by. */
export function kindsOf({ files }: Resolver, all: readonly string[]): string[][] {
  const packageOf = (file: string): string | undefined =>
    [...ancestors(dirname(file))].find((dir) => files.kind(join(dir, 'package.json')))
  const small = all.filter(
    (file) => (statSync(file, { throwIfNoEntry: false })?.size ?? Infinity) <= MAX_BYTES,
  )
  return [...groupBy(small, (file) => `${packageOf(file)}\0${extname(file)}`).values()]
}

/** About `size` files: all of each rare kind, and an even spread of the others. No kind is left out. */
export function sampleOf(kinds: readonly (readonly string[])[], size: number): string[] {
  let left = size
  return kinds
    .toSorted((a, b) => a.length - b.length)
    .flatMap((files, index) => {
      const share = Math.max(1, Math.floor(left / (kinds.length - index)))
      const taken = Math.min(share, files.length)
      left -= taken
      return Array.from(
        { length: taken },
        (_, at) => files[Math.floor((at * files.length) / taken)]!,
      )
    })
    .sort()
}
