import { dirname, join } from 'node:path'
import {
  cannotEject,
  entriesBelow,
  findBelow,
  gitSourcesBelow,
  IgnoreRules,
  isInside,
  patternsFrom,
  posixRelative,
  type Change,
  type EjectRequest,
  type IgnoreSource,
  type Resolver,
} from '@configurator/core'
import { createApi } from '../api.ts'
import { ignoreOf } from '../ignore-of.ts'
import { loadPrettier } from '../load-prettier.ts'

const NAME = '.prettierignore'

/**
 * The ignore file for a run from its directory. Stock Prettier reads only that and the .gitignore
 * beside it, so it speaks for all the packages and ignore files beneath.
 * @throws `EJECT_UNSUPPORTED` if it would not ignore the same files
 */
export async function ignoreFile(
  { resolver, copyDirs }: EjectRequest,
  file: string,
): Promise<Change[]> {
  const dir = dirname(file)
  const { files } = resolver
  const read = (from: string, baseDir = from): IgnoreSource => {
    const path = join(from, NAME)
    return { file: path, baseDir, text: files.text(path) ?? '' }
  }
  const lines = (source: IgnoreSource): string =>
    source.baseDir === dir ? source.text.trim() : patternsFrom(dir, source).join('\n')
  const layersAt = (one: string): ReturnType<Resolver['layersOf']> =>
    resolver.layersOf(join(one, NAME), 'prettier')

  const sections: string[] = []
  const below = findBelow(resolver, dir, ['package.json', NAME])
  for (const one of [dir, ...below]) {
    const layers = layersAt(one)
    const outer = one === dir ? undefined : layersAt(join(one, '..'))
    if (layers?.project !== outer?.project) {
      if (outer?.presets.length) {
        const reset = patternsFrom(dir, { file: '', baseDir: one, text: '!/**' })
        sections.push(`# This package has patterns of its own.\n${reset.join('')}`)
      }
      sections.push(
        ...(layers?.presets ?? [])
          .filter(({ isForeign }) => !isForeign)
          .map((preset) => lines(read(preset.dir, one))),
      )
      if (outer?.presets.length)
        sections.push(
          patternsFrom(one, read(dir)).length > 0
            ? lines({ ...read(one), text: patternsFrom(one, read(dir)).join('\n') })
            : '',
        )
    }
    if (one === dir || layers?.presets.length) sections.push(lines(read(one)))
  }
  const git = gitSourcesBelow(resolver, dir)
  const beside = git.filter((one) => one.file === join(dir, '.gitignore'))
  const others = git.filter((one) => !beside.includes(one)).flatMap((one) => patternsFrom(dir, one))
  const fromGit = others.length > 0 ? `# Ignored by git.\n${others.join('\n')}` : ''
  const copies = copyDirs
    .filter((one) => isInside(dir, one))
    .map((one) => `/${posixRelative(dir, one)}/`)

  // Git's patterns and Prettier's each ignore on their own. In one file, a later "!" undoes either.
  const orders = [
    [...sections, fromGit],
    [fromGit, ...sections],
  ].map((parts) => `${[...parts, copies.join('\n')].filter(Boolean).join('\n\n')}\n`)
  if (others.some((pattern) => pattern.startsWith('!'))) orders.reverse()
  const changedBy = (text: string): string[] => {
    const stock = [[{ file, baseDir: dir, text }], beside].map((one) => new IgnoreRules(dir, one))
    return [...entriesBelow(resolver, dir)].flatMap(({ path, isDirectory }) => {
      const was = isDirectory ? undefined : ignoreOf(resolver, path, { cwd: dir })
      return !was || was.ignored === stock.some((rules) => rules.match(path)) ? [] : path
    })
  }

  let obstacle = ''
  for (const text of orders) {
    const changed = await firstFormatted(resolver, dir, changedBy(text))
    if (changed === undefined)
      return text.trim() === '' || text === files.text(file)
        ? []
        : [{ action: 'write', file, text }]
    obstacle ||= changed
  }
  const verb = ignoreOf(resolver, obstacle, { cwd: dir })?.ignored ? 'format' : 'ignore'
  const problem = `stock Prettier would ${verb} this file, as it reads ignore files in another way.`
  throw cannotEject(problem, obstacle, 'Remove the ignore pattern with "!" that concerns it.')
}

/** Whether a file is ignored makes no difference if Prettier has no parser for it. */
async function firstFormatted(
  resolver: Resolver,
  dir: string,
  paths: readonly string[],
): Promise<string | undefined> {
  const { stock } = await loadPrettier(resolver, dir)
  for (const path of paths) {
    const { parser, plugins = [] } = (await createApi(resolver, stock).resolveConfig(path)) ?? {}
    const info = await stock.getFileInfo(path, { plugins, resolveConfig: false })
    if (parser ?? info.inferredParser) return path
  }
  return undefined
}
