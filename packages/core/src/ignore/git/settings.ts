import { homedir } from 'node:os'
import { dirname, isAbsolute, join, resolve, sep } from 'node:path'
import { codeOf, ConfiguratorError } from '../../errors/errors.ts'
import type { Files } from '../../files/files.ts'
import { configOfEnvironment, parseGitConfig, type ConfigEntry } from './parse-config.ts'
import { compileGlob, foldCase, toBytes } from './wildmatch.ts'

/** Git's own limit, by which it finds a cycle. */
const MAX_INCLUDE_DEPTH = 10

/** What git's configuration says about ignoring, in one work tree. */
export interface GitSettings {
  readonly ignoreCase: boolean
  /** The user's and the repository's own, lowest first. They rank below every .gitignore. */
  readonly excludeFiles: readonly string[]
}

/**
 * Reads every level of git's configuration through `files`, so that the cache and the server see a
 * change to it. Gives `undefined` if `root` is not the top of a work tree.
 * @throws `SYNTAX_ERROR`, `CONFIG_INVALID`
 */
export function gitSettingsOf(files: Files, root: string): GitSettings | undefined {
  const gitDir = gitDirOf(files, root)
  if (gitDir === undefined) return undefined
  const commonDir = resolve(gitDir, files.text(join(gitDir, 'commondir'))?.trim() ?? '.')
  const { env } = process
  const userDir = join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git')
  const local = join(commonDir, 'config')
  const levels = [
    ...(isTrue(env.GIT_CONFIG_NOSYSTEM ?? '') ? [] : [env.GIT_CONFIG_SYSTEM ?? systemFile(files)]),
    ...(env.GIT_CONFIG_GLOBAL === undefined
      ? [join(userDir, 'config'), join(homedir(), '.gitconfig')]
      : [env.GIT_CONFIG_GLOBAL]),
    local,
    ...(isOn(read(files, local), 'extensions.worktreeconfig')
      ? [join(gitDir, 'config.worktree')]
      : []),
  ].map((file) => resolve(root, file))
  const all = (urls: readonly string[]): ConfigEntry[] => {
    const context = { files, gitDir, urls }
    return [
      ...levels.flatMap((file) => withIncludes(context, read(files, file), file)),
      ...withIncludes(context, configOfEnvironment(env), local),
    ]
  }
  // A condition may ask about a remote that a later file names.
  const entries = all(all([]).flatMap(([key, url]) => (/^remote\..+\.url$/.test(key) && url) || []))
  const named = entries.findLast(([key]) => key === 'core.excludesfile')?.[1]
  return {
    ignoreCase: isOn(entries, 'core.ignorecase'),
    excludeFiles: [
      resolve(root, withHome(named ?? join(userDir, 'ignore'))),
      join(commonDir, 'info', 'exclude'),
    ],
  }
}

/** Git passes over a file that it may not read, as in a container with another user's home. */
export function ifReadable<T>(ask: () => T): T | undefined {
  try {
    return ask()
  } catch (error) {
    if (codeOf(error) === 'FILE_UNREADABLE') return undefined
    throw error
  }
}

/** In a linked work tree or a submodule, `.git` is a file that points at the directory. */
export function gitDirOf(files: Files, root: string): string | undefined {
  const dotGit = join(root, '.git')
  if (files.kind(dotGit) === 'directory') return dotGit
  const target = /^gitdir: ([^\0\r\n]+)/.exec(files.text(dotGit) ?? '')?.[1]
  return target === undefined ? undefined : resolve(root, target.trim())
}

/** Its place is compiled into git. These are the places of the usual builds. */
function systemFile(files: Files): string {
  if (process.platform === 'win32')
    return join(process.env.ProgramFiles ?? 'C:\\Program Files', 'Git', 'etc', 'gitconfig')
  const prefixes = process.platform === 'darwin' ? ['/opt/homebrew', '/usr/local'] : []
  return `${prefixes.find((prefix) => files.kind(`${prefix}/bin/git`)) ?? ''}/etc/gitconfig`
}

function read(files: Files, file: string): ConfigEntry[] {
  return parseGitConfig(ifReadable(() => files.text(file)) ?? '', file)
}

interface Context {
  readonly files: Files
  readonly gitDir: string
  readonly urls: readonly string[]
}

function withIncludes(
  context: Context,
  entries: readonly ConfigEntry[],
  file: string,
  depth = 0,
): ConfigEntry[] {
  if (depth > MAX_INCLUDE_DEPTH) {
    const problem = `Git's includes go over its limit of ${MAX_INCLUDE_DEPTH} levels.`
    throw new ConfiguratorError('CONFIG_INVALID', problem, { file, fix: 'Remove the cycle.' })
  }
  return entries.flatMap(([key, value]): ConfigEntry[] => {
    const [isInclude, condition] = /^include(?:if\.(.+))?\.path$/.exec(key) ?? []
    if (!isInclude || !value || (condition !== undefined && !holds(context, condition, file)))
      return [[key, value]]
    const included = resolve(dirname(file), withHome(value))
    return withIncludes(context, read(context.files, included), included, depth + 1)
  })
}

function holds({ files, gitDir, urls }: Context, condition: string, file: string): boolean {
  const [, kind, written = ''] =
    /^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)/.exec(condition) ?? []
  if (kind === undefined) return false
  if (kind.startsWith('hasconfig')) return urls.some((url) => matches(written, url))
  const glob = written.replace(/\/$/, '/**')
  if (kind === 'onbranch') {
    const branch = /^ref: refs\/heads\/(.+)/.exec(files.text(join(gitDir, 'HEAD')) ?? '')?.[1]
    return branch !== undefined && matches(glob, branch)
  }
  const real = (path: string): string => (files.realpath(path) ?? path).replaceAll(sep, '/')
  const placed = glob
    .replace(/^~(?=\/)/, () => real(homedir()))
    .replace(/^\.(?=\/)/, () => dirname(real(file)).replace(/[\\*?[]/g, '\\$&'))
  return [real(gitDir), gitDir].some((dir) =>
    matches(isAbsolute(placed) ? placed : `**/${placed}`, dir, kind === 'gitdir/i'),
  )
}

function matches(glob: string, text: string, ignoreCase = false): boolean {
  const bytes = toBytes(text)
  return compileGlob(toBytes(glob), ignoreCase)?.test(ignoreCase ? foldCase(bytes) : bytes) ?? false
}

/** To git, a NUL ends a path. */
function withHome(path: string): string {
  return path.replace(/\0[^]*/, '').replace(/^~(?=\/|$)/, () => homedir())
}

function isOn(entries: readonly ConfigEntry[], name: string): boolean {
  const entry = entries.findLast(([key]) => key === name)
  return entry !== undefined && isTrue(entry[1] ?? 'true')
}

function isTrue(value: string): boolean {
  return !/^(?:false|no|off|[-+]?0*)$/i.test(value)
}
