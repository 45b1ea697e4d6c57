import { dirname, isAbsolute, posix, resolve } from 'node:path'
import { ConfiguratorError } from '../../errors/errors.ts'
import type { Files } from '../../files/files.ts'
import { isInside, posixRelative } from '../../files/paths.ts'
import { lazy } from '../../lazy.ts'
import type { Preset } from '../../layers/preset.ts'
import { checkExtendsChain } from '../../layers/presets.ts'
import { resolveModule } from '../../packages/resolve-module.ts'
import { isPathSpecifier } from '../../packages/specifier.ts'
import { isScript } from '../extract/module-syntax.ts'
import { readConfig } from './config-files.ts'
import type { Config, Layer, Relocation, Setup, ToolDefinition } from './definition.ts'

/** A config file that is to be read. */
export interface Source {
  readonly file: string
  readonly preset: Preset | undefined
  /** What its paths start at. */
  readonly baseDir: string
  /** Its contents, if they are not to be read from the file. */
  readonly config?: Config
}

export interface Place {
  readonly files: Files
  /** What the layers' paths are to start at. */
  readonly dir: string
  /** The files from which a module resolves if it does not from the config that names it. */
  readonly fallbacks: readonly string[]
  /** The set-up from which a base in this project is generated. */
  readonly setupOf?: (dir: string) => Promise<Setup | undefined>
  /** Is told of each module that a config names. */
  readonly onModule?: (specifier: string, file: string, namedBy: string) => void
}

/** A glob as it would be written in a subdirectory, if it reaches into that. */
function beneath(glob: string, subdir: string): string | undefined {
  const segments = glob.split('/')
  for (const name of subdir.split('/')) {
    if (segments[0] === '**') break
    const first = segments.shift() ?? ''
    if (first === '' || (first !== name && !lazy.picomatch().isMatch(name, first, { dot: true })))
      return undefined
  }
  return segments.join('/') || '.'
}

/** Makes a path or a glob that starts at `from` start at `to`. */
export function movePath(from: string, to: string): Relocation['path'] {
  const prefix = posixRelative(to, from)
  return (written) => {
    const [, negation = '', path = ''] = /^(!?)([^]*)$/.exec(written) ?? []
    if (prefix === '' || isAbsolute(path)) return written
    const moved = isInside(from, to)
      ? beneath(posix.normalize(path), posixRelative(from, to))
      : undefined
    return negation + (moved ?? posix.join(prefix, path))
  }
}

/**
 * The layers of one config file: those that it extends, then its own.
 * @throws `MODULE_NOT_FOUND`, `EXTENDS_CYCLE`, `EXTENDS_TOO_DEEP`, and what `readConfig` throws
 */
export async function layersOf(
  definition: ToolDefinition,
  place: Place,
  source: Source,
  chain: readonly string[] = [],
): Promise<Layer[]> {
  const { files, dir, fallbacks } = place
  const { file, preset, baseDir } = source
  const links = [...chain, file]
  checkExtendsChain(
    links.map((id) => ({ id, name: id })),
    file,
  )

  const module = (specifier: string, find = resolveModule): string => {
    for (const from of isPathSpecifier(specifier) ? [file] : [file, ...fallbacks]) {
      const found = find(files, specifier, from)
      if (found === undefined) continue
      place.onModule?.(specifier, found, file)
      return found
    }
    throw new ConfiguratorError('MODULE_NOT_FOUND', `Cannot find "${specifier}".`, {
      file,
      fix: isPathSpecifier(specifier)
        ? 'Correct the path, which is relative to this file.'
        : 'Add it to the dependencies of the package that holds this file, and install them.',
    })
  }

  const { extendsKey = '', configNames } = definition
  // A tool that reads no scripts means the JSON file of that name, or the config in that package.
  const findConfig: typeof resolveModule = (_, specifier, from) =>
    [specifier, `${specifier}.json`, `${specifier}/${configNames[0]}`]
      .map((one) => resolveModule(files, one, from))
      .find((found) => found !== undefined && (!isScript(found) || configNames.some(isScript)))

  const written = source.config ?? (await readConfig(definition, files, file))
  const { [extendsKey]: parents, $schema: _, ...own } = written
  const layers: Layer[] = []
  for (const parent of [parents ?? []].flat() as (string | Config)[]) {
    if (typeof parent !== 'string') {
      layers.push(...(await layersOf(definition, place, { ...source, config: parent }, chain)))
      continue
    }
    const base = await baseNamedBy(definition, place, file, parent)
    if (base) {
      layers.push(base)
      continue
    }
    const named = module(parent, findConfig)
    // As in the stock tool, what the project extends has its paths start beside it.
    const next = { file: named, preset, baseDir: preset ? baseDir : dirname(named) }
    layers.push(...(await layersOf(definition, place, next, links)))
  }
  const presetFile = (path: string): string | undefined => {
    const found = resolve(dirname(file), path)
    return preset && files.kind(found) ? found : undefined
  }
  const to = { module: (one: string) => module(one), path: movePath(baseDir, dir), presetFile }
  return [...layers, { file, config: definition.relocate?.(own, to) ?? own, preset }]
}

/** The generated base that an entry of `extends` names, with or without its suffix. It need not exist. */
async function baseNamedBy(
  { base, generatedName = '' }: ToolDefinition,
  { setupOf }: Place,
  from: string,
  specifier: string,
): Promise<Layer | undefined> {
  const path = specifier.replace(/(?:\.json)?$/, '.json')
  if (!base || !path.endsWith(`/${generatedName}`)) return undefined
  const dir = resolve(dirname(from), path.slice(0, -generatedName.length))
  const setup = await setupOf?.(dir)
  const file = resolve(dir, generatedName)
  return setup?.dir === dir
    ? { file, config: {}, preset: undefined, generatedFrom: setup }
    : undefined
}
