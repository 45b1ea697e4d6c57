import { dirname, join } from 'node:path'
import picomatch from 'picomatch'
import {
  posixRelative,
  type Assignment,
  type Explanation,
  type Resolver,
  type Setting as Explained,
} from '@configurator/core'
import { usesFlow } from './checked-files.ts'
import { flowConfigOf } from './config.ts'
import { CONFIG, findRoot, type FlowRoot } from './find-root.ts'
import { findFlow } from './flow-bin.ts'
import { FILE_EXTENSIONS, repeats } from './merge/options.ts'
import { readSettings, type Setting } from './setting.ts'

const COPY = /[^\s'!]*configurator\/flow[\w-]*\/\d+-[\w-]+\/([^']*?)(?:\.libdef)?(?='|$)/g

/** @throws what `flowConfigOf` throws */
export function explain(resolver: Resolver, file: string): Explanation {
  const root = findRoot(resolver, file)
  const dir = root?.dir ?? dirname(file)
  const tool = findFlow(resolver, dir)
  if (!root) return { tool, skipped: 'nothing configures it', settings: [] }

  const { settings, ignores, extensions } = resolver.memo(`flow\0explain\0${dir}`, () =>
    explainRoot(resolver, root, file),
  )
  const path = posixRelative(dir, file)
  const last = ignores.findLast(({ matches }) => matches(path))
  // `check` leaves out what git ignores, though Flow still reads it for its types.
  const ignored = last && !last.pattern.startsWith('!') ? last : resolver.gitIgnoreOf(file)
  if (ignored)
    return { tool, ignored: { source: ignored.source, pattern: ignored.pattern }, settings }
  if (extensions.some((extension) => file.endsWith(extension))) return { tool, settings }
  return { tool, skipped: 'it does not read this kind of file', settings }
}

/**
 * Whether `[ignore]` covers a directory, or `undefined` if Flow does not run above it.
 * @throws what `flowConfigOf` throws
 */
export function ignoresDirectory(resolver: Resolver, dir: string): boolean | undefined {
  const root = findRoot(resolver, dir)
  const tool = root && findFlow(resolver, root.dir)
  // A preset's config is no sign that the project uses Flow, and has told it what to ignore.
  if (!tool || (tool.origin !== 'project' && !usesFlow(resolver.files, root.dir, [])))
    return undefined
  const { ignores } = resolver.memo(`flow\0explain\0${root.dir}`, () =>
    explainRoot(resolver, root, dir),
  )
  // Its patterns are for files, so it is asked about one that any name could stand for.
  const path = posixRelative(root.dir, join(dir, 'any', 'any'))
  const index = ignores.findLastIndex(({ matches }) => matches(path))
  const isUndone = ({ pattern }: (typeof ignores)[number], at: number): boolean =>
    pattern.startsWith('!') && (at === index || (at > index && mayReach(pattern, path)))
  return index >= 0 && !ignores.some(isUndone)
}

/** Whether a negated glob could match beneath the top directory of `path`. */
function mayReach(pattern: string, path: string): boolean {
  const { base } = picomatch.scan(pattern.replace(/^!(glob:)?/, ''))
  return base === '' || base.split('/')[0] === path.split('/')[0]
}

interface RootExplanation {
  readonly settings: readonly Explained[]
  readonly ignores: readonly {
    readonly source: string
    readonly pattern: string
    readonly matches: (path: string) => boolean
  }[]
  readonly extensions: readonly string[]
}

function explainRoot(resolver: Resolver, root: FlowRoot, file: string): RootExplanation {
  // As in `configurator flow`, a generated root file is the one that counts.
  const config = flowConfigOf(resolver, file, { portable: root.authorship === 'generated' })
  const path = join(root.dir, config?.name ?? CONFIG)
  const lines = config?.settings ?? readSettings(resolver.files, path)
  const settings = lines.map((line) => explained(line, path, root))

  const ignores = lines
    .filter(({ section, value }) => section === 'ignore' && !/^!?$/.test(value))
    .map(({ value: pattern, source }) => ({
      source: source?.file ?? path,
      pattern,
      matches: picomatch(pattern.replace(/^!?(glob:)?/, ''), { dot: true, noextglob: true }),
    }))
  const listed = lines.filter(({ key }) => key === 'module.file_ext').map(({ value }) => value)
  const extensions = ['.flow', ...(listed.length > 0 ? listed : FILE_EXTENSIONS)]
  return { settings, ignores, extensions }
}

/** A line that the merge added has the merged file as its source. */
function explained(setting: Setting, merged: string, root: FlowRoot): Explained {
  const { section, key, when, overrode = [] } = setting
  const assignment = (line: Setting): Assignment => ({
    value: line.value,
    // A lint can override a whole group, and `all` any lint.
    text: line.key === key ? withoutCopies(line, root) : `${line.key}=${line.value}`,
    source: line.source?.file ?? merged,
    ...(line.source && { line: line.source.line }),
  })
  const name = key === undefined ? section : `${section}.${key}`
  const isItem =
    key === undefined ? section !== 'version' : section === 'options' && repeats(setting)
  return {
    key: when ? `${name} (${when.rollout}=${when.group})` : name,
    ...assignment(setting),
    overrode: overrode.map(assignment),
    ...(isItem && { isItem }),
  }
}

/** Where a line points at our copy of a preset's file, a person knows the original. */
function withoutCopies({ value, source }: Setting, { presets }: FlowRoot): string {
  const preset = presets.find(({ dir }) => join(dir, CONFIG) === source?.file)
  return preset ? value.replace(COPY, (_, rest: string) => `${preset.name}/config/${rest}`) : value
}
