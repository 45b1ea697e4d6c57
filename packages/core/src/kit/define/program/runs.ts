// For a program that takes one config in a run, and no ignore pattern from a config that lies elsewhere.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isInside, posixRelative } from '../../../files/paths.ts'
import { isInTree } from '../../../ignore/walk.ts'
import type { Output, Setup } from '../definition.ts'

/** Windows takes 32,767 characters on a command line, and other systems at least 256 KiB. */
const MAX_ARGUMENTS = process.platform === 'win32' ? 28_000 : 120_000

/** The nearest of the set-ups above a path. They are in the kit's order, outermost first. */
export function setupOf(setups: readonly Setup[], path: string): Setup | undefined {
  return setups.findLast(({ dir }) => isInside(dir, path))
}

/** One run for each set-up that has files in `cwd`, with ignore patterns from there for all that is not its own. */
export function runsIn(
  setups: readonly Setup[],
  cwd: string,
): { setup: Setup; excluded: string[] }[] {
  function excludedIn(setup: Setup, dir: string): string[] {
    return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
      const path = join(dir, entry.name)
      const isDirectory = entry.isDirectory()
      if (setup.resolver.gitIgnoreOf(path, isDirectory)) return []
      const isOwn = setupOf(setups, path) === setup && !setup.ignoreOf(path, isDirectory)
      const isKept = isDirectory
        ? (isOwn || isInside(path, setup.dir)) && isInTree(setup.resolver, path)
        : isOwn
      if (!isKept) return `/${posixRelative(cwd, path).replace(/[\\*?[\]{}]/g, '\\$&')}`
      return isDirectory ? excludedIn(setup, path) : []
    })
  }
  return setups
    .filter((setup) => setup === setupOf(setups, cwd) || isInside(cwd, setup.dir))
    .map((setup) => ({ setup, excluded: excludedIn(setup, cwd) }))
}

/** Runs the tool on files, in as many parts as a command line needs. */
export async function runOnFiles(
  setup: Setup,
  args: readonly string[],
  files: readonly string[],
): Promise<Output[]> {
  const outputs: Output[] = []
  const names = files.map((file) => `./${posixRelative(setup.dir, file)}`)
  while (names.length > 0) {
    let length = 0
    const end = names.findIndex((name) => (length += name.length + 3) > MAX_ARGUMENTS)
    outputs.push(await setup.run([...args, ...names.splice(0, end > 0 ? end : Infinity)]))
  }
  return outputs
}
