import { dirname, join } from 'node:path'
import { checkEncoding, readManifest, type Resolver } from '@configurator/core'
import type { Block } from '../block.ts'
import { expandEslintrc, isRoot } from '../eslintrc/expand.ts'
import { readEslintrc } from '../eslintrc/read.ts'
import { IGNORE_NAME } from '../file-names.ts'
import { flatBlocks, importFlatConfig } from '../flat.ts'
import { ignoreBlocks, readIgnores } from '../ignores.ts'
import { pointerOverrides } from '../marks.ts'
import type { Modules } from '../modules/modules.ts'
import type { Sources } from '../sources.ts'
import { declaredMajor } from '../tool.ts'
import { forRunningEslint } from './flat-layers.ts'

/** The project's config was not written with these in mind, and may demand types for them. */
const SET_UP_FILES =
  '/*.config.local.*\n/.prettierrc.local.*\n/eslint.config.mjs\n/prettier.config.mjs'

/**
 * The objects of the project's flat config, and of its pointer's overrides. A pointer alone is no
 * config of the project's, so eslintrc files still count beside it.
 */
export async function ownFlatBlocks(
  resolver: Resolver,
  { flat, local, dir }: Sources,
  modules: Modules,
  overrides: unknown[] | undefined,
): Promise<{ blocks: Block[]; readsEslintrc: boolean }> {
  if (flat === undefined) return { blocks: [], readsEslintrc: true }
  const { files } = resolver
  const exported = overrides ? undefined : await importFlatConfig(resolver, flat)
  const passed = overrides ?? pointerOverrides(exported?.default)
  const isOld = declaredMajor(resolver, dir) < 10
  const blocksOf = async (value: unknown, file: string): Promise<Block[]> =>
    forRunningEslint(modules, file, isOld, await flatBlocks(files, value, file, dirname(file)))
  const blocks = await blocksOf(passed ?? exported?.default, flat)
  if (local !== undefined) {
    const { default: value } = await importFlatConfig(resolver, local)
    blocks.unshift(
      ...(await blocksOf(value, local)),
      ...ignoreBlocks(SET_UP_FILES, flat, dirname(local)),
    )
  }
  return { blocks, readsEslintrc: passed !== undefined && local === undefined }
}

/** The project's eslintrc files cascade, up to one with `root: true`. Presets lie below even that. */
export async function ownEslintrcBlocks(
  { project, eslintrcs }: Sources,
  modules: Modules,
  isOld: boolean,
): Promise<Block[]> {
  const { files } = modules
  const cascade: { file: string; data: unknown }[] = []
  for (const file of eslintrcs) {
    const data = await readEslintrc(files, file)
    cascade.unshift({ file, data })
    if (isRoot(data)) break
  }
  const blocks: Block[] = []
  for (const { file, data } of cascade)
    blocks.push(...(await expandEslintrc(data, file, dirname(file), modules, isOld)))

  const ignoreFile = join(project.dir, IGNORE_NAME)
  const listed = readManifest(files, project.dir)?.eslintIgnore
  if (files.text(ignoreFile) === undefined && Array.isArray(listed)) {
    const text = checkEncoding(files, project.manifest, listed).join('\n')
    return [...blocks, ...ignoreBlocks(text, project.manifest, project.dir)]
  }
  return [...blocks, ...readIgnores(files, ignoreFile, project.dir)]
}
