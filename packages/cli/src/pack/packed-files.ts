import { createRequire } from 'node:module'
import type { Manifest } from '@configurator/core'

type Packlist = (tree: object) => Promise<string[]>

/** Asks the library that `npm pack` uses, which unlike that command runs none of the scripts. */
export function packedFiles(
  dir: string,
  { main, browser, bin, files }: Manifest,
): Promise<string[]> {
  const packlist = createRequire(import.meta.url)('npm-packlist') as Packlist
  const listed = Array.isArray(files) ? files.map(String) : undefined
  const known = { main, browser, bin: typeof bin === 'string' ? { bin } : bin, files: listed }
  return packlist({ path: dir, package: known, isProjectRoot: true })
}
