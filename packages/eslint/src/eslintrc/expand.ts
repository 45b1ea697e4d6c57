import { checkExtendsChain, ConfiguratorError, isPathSpecifier, isRecord } from '@configurator/core'
import type { Block, Scope } from '../block.ts'
import { flatBlocks } from '../flat.ts'
import { ignoreBlocks } from '../ignores.ts'
import { forRunningEslint } from '../layers/flat-layers.ts'
import type { Chain, Modules } from '../modules/modules.ts'
import { fullName, prefixOf } from '../modules/names.ts'
import { isOlderThan } from '../modules/written-for.ts'
import type { Plugin } from '../types.ts'
import { loadShared, type Shared } from './shared-config.ts'
import { isFlat, validateEslintrc } from './validate.ts'

/** A config that is extended twice applies twice, so a short file can stand for billions. */
const MAX_SECTIONS = 10_000

interface Position {
  readonly modules: Modules
  readonly baseDir: string
  readonly scopes: readonly Scope[]
  readonly chain: Chain
  /** For finding cycles. A plugin's configs share one file, so the name is part of the id. */
  readonly links: readonly { id: string; name: string }[]
  /** How many sections the file has come to so far. */
  readonly size: { count: number }
  readonly isOld?: boolean
}

export function isRoot(data: unknown): boolean {
  return isRecord(data) && data.root === true
}

/**
 * Flattens an eslintrc into blocks, in the order in which they apply.
 * @param isOld whether it was written for ESLint 8 or before
 */
export function expandEslintrc(
  data: unknown,
  file: string,
  baseDir: string,
  modules: Modules,
  isOld = false,
): Promise<Block[]> {
  return expand(data, 'file', {
    isOld,
    modules,
    baseDir,
    scopes: [],
    chain: [file],
    links: [{ id: file, name: file }],
    size: { count: 0 },
  })
}

/** The same for a shareable config of either format, that the file `namedBy` names. */
export function expandShared(
  { file, data }: Shared,
  namedBy: string,
  modules: Modules,
): Promise<Block[]> {
  return blocksOf({ file, data }, true, {
    modules,
    baseDir: modules.projectDir,
    scopes: [],
    chain: [namedBy],
    links: [{ id: file, name: file }],
    size: { count: 0 },
  })
}

async function expand(
  data: unknown,
  place: 'file' | 'override',
  outer: Position,
): Promise<Block[]> {
  const { modules, baseDir, chain } = outer
  const [source] = chain
  const eslintrc = validateEslintrc(modules.files, data, source, place)
  const { files = [], excludedFiles = [], plugins = [], parser } = eslintrc
  const scope = { files: [files].flat(), excludedFiles: [excludedFiles].flat() }
  const scopes = place === 'override' ? [...outer.scopes, scope] : outer.scopes
  const position = { ...outer, scopes }
  outer.size.count += scopes.reduce((product, { files }) => product * files.length, 1)
  if (outer.size.count > MAX_SECTIONS) {
    const problem = `"extends" and "overrides" multiply past the limit of ${MAX_SECTIONS} sections.`
    const fix = 'Extend each config once, and nest fewer overrides.'
    throw new ConfiguratorError('CONFIG_TOO_LARGE', problem, { file: chain.at(-1), fix })
  }

  const register = (): Record<string, Plugin> => {
    const named = Array.isArray(plugins)
      ? plugins.map((name) => [prefixOf(name), fullName(name, 'plugin')] as const)
      : Object.entries(plugins)
    return Object.fromEntries(
      named.map(([prefix, specifier]) => [prefix, modules.plugin(prefix, specifier, chain).plugin]),
    )
  }

  // Before `extends`, which may use a prefix defined here, and after, so that this file's copy wins.
  register()
  const blocks: Block[] = []
  for (const name of [eslintrc.extends ?? []].flat()) blocks.push(...(await extend(name, position)))
  blocks.push({
    source,
    baseDir,
    scopes,
    eslintrc,
    plugins: register(),
    parser: parser ? modules.parser(parser, chain) : undefined,
    ...(outer.isOld && { isOld: true }),
  })
  blocks.push(...ignoreBlocks([eslintrc.ignorePatterns ?? []].flat().join('\n'), source, baseDir))
  for (const override of eslintrc.overrides ?? [])
    blocks.push(...(await expand(override, 'override', position)))
  return blocks
}

async function extend(name: string, position: Position): Promise<Block[]> {
  const { baseDir, chain } = position
  const { file, data, plugins } = await loadShared(name, position.modules, chain)
  const links = [
    ...position.links,
    { id: name.includes(':') && !isPathSpecifier(name) ? name : file, name },
  ]
  checkExtendsChain(links, chain[0])
  const isPackage = !name.includes(':') && !name.startsWith('.') && !isPathSpecifier(name)
  const blocks = await blocksOf({ file, data }, isPackage, { ...position, links })
  return plugins ? [...blocks, { source: chain[0], baseDir, scopes: [], plugins }] : blocks
}

async function blocksOf(
  { file, data }: Shared,
  isPackage: boolean,
  position: Position,
): Promise<Block[]> {
  const { modules, baseDir, scopes, chain } = position
  const { files } = modules
  if (!isFlat(data)) {
    const isOld = position.isOld === true || (isPackage && isOlderThan(9, files, file) === true)
    return expand(data, 'file', { ...position, chain: [file, ...chain], isOld })
  }
  const blocks = (await flatBlocks(files, data, file, baseDir)).map((one) => ({ ...one, scopes }))
  return forRunningEslint(modules, file, isOlderThan(10, files, file) === true, blocks)
}
