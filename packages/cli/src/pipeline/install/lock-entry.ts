import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Each reader gives where a package came from: a version, a URL or a path, as the file has it. */
type Reader = (text: string, name: string) => string | undefined

const npm: Reader = (text, name) => {
  const entry = new RegExp(`node_modules/${name}": \\{([^}]*)`).exec(text)?.[1] ?? ''
  return /"resolved": "(.*)"/.exec(entry)?.[1] ?? /"version": "(.*)"/.exec(entry)?.[1]
}

const pnpm: Reader = (text, name) =>
  new RegExp(`^  '?/?${name}@(.+?)'?:\\r?\\n +resolution`, 'm').exec(text)?.[1]

const yarn: Reader = (text, name) =>
  new RegExp(`^  resolution: "${name}@(?:npm:)?(.*)"`, 'm').exec(text)?.[1] ??
  new RegExp(`^"?${name}@.*\\r?\\n(?:  .*\\r?\\n)*?  resolved "(.*)"`, 'm').exec(text)?.[1]

const bun: Reader = (text, name) => {
  const [, source, url] = new RegExp(`\\["${name}@([^"]*)", (?:"([^"]*)")?`).exec(text) ?? []
  return url?.startsWith('http') ? url : source
}

/** The copies in node_modules come first: they are there even where lock files are turned off. */
const LOCKS: readonly (readonly [string, Reader])[] = [
  ['node_modules/.pnpm/lock.yaml', pnpm],
  ['node_modules/.package-lock.json', npm],
  ['pnpm-lock.yaml', pnpm],
  ['yarn.lock', yarn],
  ['bun.lock', bun],
  ['package-lock.json', npm],
]

/** Where the install in `root` got a package from. Lock files outgrow the limit of `Files`. */
export function lockedSource(root: string, name: string): string | undefined {
  for (const [path, read] of LOCKS) {
    const file = join(root, path)
    const source = existsSync(file) && read(readFileSync(file, 'utf8'), name.replaceAll('.', '\\.'))
    if (source) return source
  }
  return undefined
}
