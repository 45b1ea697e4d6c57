import { join } from 'node:path'
import { isRecord, notAConfig, readManifest, type Preset } from '@configurator/core'
import type { Block } from '../block.ts'
import { expandEslintrc, expandShared } from '../eslintrc/expand.ts'
import { readEslintrc } from '../eslintrc/read.ts'
import { ignoreBlocks } from '../ignores.ts'
import type { Modules } from '../modules/modules.ts'
import { commandEslintrc } from '../published/entry.ts'

/**
 * What a command such as `standard` or `react-scripts` hands to its own ESLint.
 * @throws `PRESET_HAS_NO_CONFIG`, and what `expandEslintrc` throws
 */
export async function commandBlocks(preset: Preset, modules: Modules): Promise<Block[]> {
  const { files, projectDir } = modules
  const manifest = join(preset.dir, 'package.json')
  const { name = '', dependencies = {} } = readManifest(files, preset.dir) ?? {}
  const file = commandEslintrc(files, preset)
  if (file === undefined) throw notAConfig(preset, 'ESLint')

  const blocks = await expandShared(
    { file, data: await readEslintrc(files, file) },
    manifest,
    modules,
  )
  // react-scripts lints what it bundles, and so never its own output.
  if (!('standard-engine' in dependencies))
    return [...blocks, ...ignoreBlocks('/build/', manifest, projectDir)]
  return [...blocks, ...(await engineBlocks(name, manifest, modules))]
}

/** The ignores of standard-engine, and the settings that it reads from the project's package.json. */
async function engineBlocks(key: string, source: string, modules: Modules): Promise<Block[]> {
  const { files, projectDir } = modules
  const written = readManifest(files, projectDir)?.[key]
  const settings = isRecord(written) ? written : {}
  const list = (...keys: string[]): string[] =>
    keys.flatMap((one) => settings[one] ?? []).map(String)
  const enabled = (...keys: string[]): object =>
    Object.fromEntries(
      keys.flatMap((one) =>
        isRecord(settings[one]) ? Object.entries(settings[one]) : list(one).map((id) => [id, true]),
      ),
    )
  const eslintrc = {
    env: enabled('env', 'envs'),
    globals: enabled('global', 'globals'),
    plugins: list('plugin', 'plugins'),
    parser: settings.parser,
    ignorePatterns: list('ignore'),
  }
  // ESLint 8 skipped dotfiles by itself.
  const ignores = settings.noDefaultIgnore ? '.*' : '.*\n*.min.js\n/coverage/\n/vendor/'
  return [
    ...ignoreBlocks(ignores, source, projectDir),
    ...(await expandEslintrc(eslintrc, join(projectDir, 'package.json'), projectDir, modules)),
  ]
}
