import { readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import {
  isRecord,
  packageOf,
  parseData,
  posixRelative,
  type Adapter,
  type Files,
  type Problem,
} from '@configurator/core'
import { ownFilesIn } from './references.ts'

/** `.stylelintrc.json`, `.stylelintignore`, `.editorconfig` */
const DOTFILE = /^\.[\w-]*(?:rc|ignore|config)(?:\.|$)/
/** `stylelint.config.js`, `tsconfig.base.json`, `biome.json`, but no other script or declaration */
const OTHER = /(?:rc|\.config(?:\.local)?)\.[cm]?[jt]s$|\.(?:json[5c]?|ya?ml|toml|ini)$/
const OURS = ['preset.json', 'package.json']

/** The config files in a preset's config/ that no adapter reads, and that no file in use names. */
export function unreadFiles(files: Files, adapters: readonly Adapter[], dir: string): Problem[] {
  const groups = adapters
    .flatMap(({ configNames = [] }) => configNames)
    .map((group) => [group].flat())
  const presentIn = (configDir: string): string[][] =>
    groups.map((group) => group.filter((name) => isPresent(files, configDir, name)))
  const readIn = (configDir: string): string[] =>
    presentIn(configDir).flatMap((names) =>
      names.slice(0, 1).map((name) => pathOf(configDir, name)),
    )

  const hiddenBy = new Map(
    presentIn(dir).flatMap(([first, ...rest]) =>
      rest.map((name) => [pathOf(dir, name), first] as const),
    ),
  )
  // What an adapter that declares nothing reads can only be guessed.
  const undeclared = adapters.filter(({ configNames }) => !configNames).map(({ tool }) => tool)
  const contents = ownFilesIn(files, dir)
  const read = readIn(dir)
  const suspects = contents.filter((file) => {
    const name = basename(file)
    if (read.includes(file) || undeclared.some((tool) => name.includes(tool))) return false
    const isAtTop = file === join(dir, name)
    return (
      hiddenBy.has(file) ||
      DOTFILE.test(name) ||
      (isAtTop && OTHER.test(name) && !OURS.includes(name))
    )
  })
  if (suspects.length === 0) return []

  // The package's other presets, and its `exports`, may use the file too.
  const owner = packageOf(files, join(dir, 'preset.json'))
  const roots = owner
    ? ['', ...(files.list(owner.dir) ?? [])].map((name) => join(owner.dir, name))
    : []
  const siblings = roots
    .filter(
      (root) =>
        files.kind(root) === 'directory' && files.kind(join(root, 'config')) === 'directory',
    )
    .flatMap((root) => readIn(join(root, 'config')))
  const exported = JSON.stringify(owner?.manifest.exports ?? '')
  const used = new Set([
    ...read,
    ...siblings,
    ...contents.filter((file) => mentions(exported, file)),
  ])
  for (const user of used) {
    if (/ignore$/.test(user) || basename(user) === '.editorconfig') continue
    // A bundled plugin can be over the limit for a config file.
    const text = /\.[cm]?js$/.test(user) ? readFileSync(user, 'utf8') : (files.text(user) ?? '')
    for (const file of contents) if (mentions(text, file)) used.add(file)
  }

  return suspects
    .filter((file) => !used.has(file))
    .map((file) => ({
      code: 'PRESET_FILE_UNREAD',
      file,
      ...explain(posixRelative(dir, file), hiddenBy.get(file), adapters),
    }))
}

function explain(
  path: string,
  hiddenBy: string | undefined,
  adapters: readonly Adapter[],
): Pick<Problem, 'problem' | 'fix'> {
  if (hiddenBy !== undefined) {
    const problem = `Nothing reads this file of the preset: ${hiddenBy} beside it comes first.`
    return { problem, fix: 'Merge the two, and keep one.' }
  }
  if (path.includes('/')) {
    const problem = 'Nothing reads this file of the preset: only those directly in config/ count.'
    return {
      problem,
      fix: 'Move its settings there, as overrides for the files that they are for.',
    }
  }
  const titles = adapters.map(({ title }) => title).join(', ')
  return {
    problem: `Nothing reads this file of the preset: it is no config of ${titles}.`,
    fix: 'Correct its name, or move it out of the preset and into the projects that need it.',
  }
}

const pathOf = (dir: string, name: string): string => join(dir, name.replace(/#.*/, ''))

function isPresent(files: Files, dir: string, name: string): boolean {
  const file = pathOf(dir, name)
  const [, key] = name.split('#')
  if (files.kind(file) !== 'file') return false
  if (key === undefined) return true
  const data = parseData(files.text(file) ?? '', file.endsWith('.json') ? 'json' : 'yaml', file)
  return isRecord(data) && Boolean(data[key])
}

/** Whether a text has the file's name, or a path to it without its suffix, as `require` takes. */
function mentions(text: string, file: string): boolean {
  const escaped = (name: string): string => name.replace(/\W/g, '\\$&')
  const [name, stem] = [basename(file), basename(file, extname(file))].map(escaped)
  return new RegExp(`(?<![\\w.*-])${name}(?![\\w.-])|/${stem}["'\`]`).test(text)
}
