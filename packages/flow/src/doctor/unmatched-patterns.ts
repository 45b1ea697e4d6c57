import { join } from 'node:path'
import { isInside, type Problem } from '@configurator/core'
import { modernize } from '../merge/modernize.ts'
import { isRegex, regexToGlobs } from '../merge/regex-to-globs.ts'
import type { Setting } from '../setting.ts'
import type { Subject } from './subject.ts'

/** Why a pattern can match nothing, and what to write instead. */
type Fault = { readonly why: string; readonly instead?: readonly string[] | undefined } | undefined

/** A build or an install makes these, whether or not git is told to ignore them. */
const OUTPUT = /^(node_modules|build|coverage|dist|lib|out|target|te?mp|\..+)$/
const WILDCARD = /[*?[{\\]/

const FAULTS = [regexLeftAsItIs, regexInGlob, notFromRoot, bareDirectory, missingDirectory]

/** The lines of [ignore] and [untyped] that have no effect, and will have none after a build. */
export function patternsMatch(subject: Subject): Problem[] {
  return subject.written.flatMap((setting) => {
    const { section, value, source } = setting
    if (section !== 'ignore' && section !== 'untyped') return []
    const sign = value.startsWith('!') ? '!' : ''
    const pattern = value.slice(sign.length)
    const fault = FAULTS.map((find) => find(pattern, setting, subject)).find(Boolean)
    if (!fault) return []
    const lines = fault.instead?.map((glob) => sign + glob).join(' and ')
    const fix = lines
      ? `Replace it with ${lines}`
      : 'Remove it, or write a glob from the root of the project, such as **/dist/**'
    const isInstalled = !subject.preset && /[\\/]node_modules[\\/]/.test(source?.file ?? '')
    return {
      code: 'FLOW_IGNORE_IDLE',
      file: source?.file,
      line: source?.line,
      problem: `${value} in [${section}] matches nothing: ${fault.why}.`,
      fix: isInstalled
        ? `${fix}\nThe file is a preset's: update the preset, or \`configurator fork\` it.`
        : fix,
    }
  })
}

/** A merge turns most into globs, but Flow gets a file that is not merged as it stands. */
function regexLeftAsItIs(pattern: string, setting: Setting, { root }: Subject): Fault {
  if (!isRegex(pattern)) return undefined
  const globs = modernize({ ...setting, value: pattern }, () => undefined).map(({ value }) => value)
  if (root.isMerged && globs.length > 0) return undefined
  return { why: 'it is a regular expression, and Flow now takes globs', instead: globs }
}

/** `src/.*\.js` is a valid glob, for names that start with a dot. */
function regexInGlob(pattern: string): Fault {
  if (isRegex(pattern) || pattern.includes('**')) return undefined
  if (!/\/\.[*+]($|\/|\\)|\\[.(|]|\$$/.test(pattern)) return undefined
  const instead = regexToGlobs(`<PROJECT_ROOT>/${pattern}`)
  return { why: 'it is a regular expression, and Flow now takes globs', instead }
}

function notFromRoot(pattern: string): Fault {
  const rest = /^\.?\/(.+)/.exec(pattern)?.[1]
  if (rest === undefined) return undefined
  return { why: 'a glob cannot start with / or ./', instead: [rest.replace(/\/$/, '/**')] }
}

/** Unlike git, Flow matches files only. */
function bareDirectory(pattern: string, _: Setting, { resolver, root }: Subject): Fault {
  if (isRegex(pattern)) return undefined
  const name = pattern.replace(/^\*\*\//, '')
  const isDirectory =
    pattern.endsWith('/') ||
    (OUTPUT.test(name) && !name.startsWith('.')) ||
    (!WILDCARD.test(name) && resolver.files.kind(join(root.dir, name)) === 'directory')
  if (!isDirectory) return undefined
  const instead = [`${pattern.replace(/\/$/, '')}/**`]
  return { why: 'it names a directory, and not the files in it', instead }
}

/** A preset's lines are for any project, so only the project's own can be said to be wrong. */
function missingDirectory(pattern: string, { source }: Setting, subject: Subject): Fault {
  const { resolver, root, preset } = subject
  const file = source?.file ?? ''
  const isOwn = !preset && !root.presets.some(({ dir }) => isInside(dir, file))
  if (!isOwn || root.authorship === 'edited' || isRegex(pattern) || pattern.startsWith('glob:'))
    return undefined
  const names = pattern.split('/')
  const end = names.findIndex((name) => WILDCARD.test(name))
  const fixed = end < 0 ? names : names.slice(0, end)
  const path = join(root.dir, ...fixed)
  if (resolver.files.kind(path) || fixed.some((name) => OUTPUT.test(name))) return undefined
  if (resolver.gitIgnoreOf(path, end >= 0)) return undefined
  return { why: `there is no ${fixed.join('/')}, and git does not expect one` }
}
