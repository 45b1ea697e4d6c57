import { join } from 'node:path'
import picomatch from 'picomatch'
import { posixRelative, type Files, type Problem } from '@configurator/core'
import { CONFIG, LOCAL_CONFIG } from '../find-root.ts'
import { escapeGlob, libPath } from '../safeguards.ts'
import type { Subject } from './subject.ts'

/** Flow can answer an ignored libdef by finding no error in any file. */
export function libdefsAreSeen({ resolver: { files }, root, effective }: Subject): Problem[] {
  const ignores = effective
    .filter(({ section, value }) => section === 'ignore' && !/^!?$/.test(value))
    .map((setting) => {
      const isExemption = setting.value.startsWith('!')
      const glob = setting.value.slice(isExemption ? 1 : 0)
      return { setting, isExemption, matches: picomatch(glob, { dot: true, noextglob: true }) }
    })
  if (ignores.length === 0) return []

  const realRoot = files.realpath(root.dir) ?? root.dir
  const fromRoot = (path: string): string => posixRelative(realRoot, files.realpath(path) ?? path)
  const named = effective.filter(({ section }) => section === 'libs').map(({ value }) => value)
  const libs = new Set([...named, 'flow-typed'].map((value) => libPath(root.dir, value)))
  const own = root.isMerged && root.authorship !== 'hand-written' ? LOCAL_CONFIG : CONFIG

  return [...libs].flatMap((lib) => {
    // The last line that matches decides.
    const hider = libdefsIn(files, lib)
      .map((file) => ignores.filter(({ matches }) => matches(fromRoot(file))).at(-1))
      .find((last) => last?.isExemption === false)?.setting
    if (!hider) return []
    const glob = escapeGlob(fromRoot(lib))
    const exemption = `!${glob}${files.kind(lib) === 'directory' ? '/**' : ''}`
    return {
      code: 'FLOW_LIBDEF_HIDDEN',
      file: hider.source?.file,
      line: hider.source?.line,
      problem: `${hider.value} in [ignore] covers the libdefs in ${posixRelative(root.dir, lib)}. Flow may then report no errors, whatever the code.`,
      fix: `Add this as the last line of [ignore] in ${own}: ${exemption}`,
    }
  })
}

function libdefsIn(files: Files, path: string, above: readonly unknown[] = []): string[] {
  const [kind, real] = [files.kind(path), files.realpath(path)]
  if (kind === 'file') return above.length === 0 || /\.([cm]?js|jsx|flow)$/.test(path) ? [path] : []
  if (kind === undefined || above.includes(real)) return []
  const names = files.list(path) ?? []
  return names.flatMap((name) => libdefsIn(files, join(path, name), [...above, real]))
}
