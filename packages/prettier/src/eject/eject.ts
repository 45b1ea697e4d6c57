import { basename, join } from 'node:path'
import {
  cannotEject,
  declaredTool,
  findBelow,
  isPointer,
  withoutPointer,
  type Change,
  type Ejection,
  type EjectRequest,
  type Resolver,
} from '@configurator/core'
import { sideBySideBin, sideBySideName, legacyVersion } from '@configurator/core/kit'
import type { ConfigLayer } from '../config/layer.ts'
import { configLayers, ownLayer } from '../config/layers.ts'
import { loadConfig } from '../config/load.ts'
import { pointerConfigs } from '../config/pointer.ts'
import {
  ADAPTER,
  CONFIG_NAMES,
  configsIn,
  LOCAL_NAMES,
  ownConfigs,
  ownFiles,
} from '../config/search.ts'
import { editorconfigBlocks } from '../editorconfig/blocks.ts'
import { checkForStock, EDITORCONFIG } from '../editorconfig/cascade.ts'
import { ignoreOf } from '../ignore-of.ts'
import { loadPrettier, PRETTIER } from '../load-prettier.ts'
import { configFile } from './config-file.ts'
import { editorconfigFile } from './editorconfig-file.ts'
import { ignoreFile } from './ignore-file.ts'
import { removePointer, SKIP_ALL } from './leave-alone.ts'

/**
 * One native config for each directory at which the configuration changes, as stock Prettier takes
 * the nearest and merges nothing.
 * @throws `EJECT_UNSUPPORTED`, and what `configFor` throws
 */
export async function eject(request: EjectRequest): Promise<Ejection> {
  const { resolver, project, belongings: assets, top } = request
  const { files } = resolver
  const layersAt = (dir: string): ReturnType<Resolver['layersOf']> =>
    resolver.layersOf(join(dir, 'package.json'), 'prettier')
  const presets = layersAt(project.dir)?.presets ?? []
  const { version } = (await loadPrettier(resolver, project.dir)).tool
  const legacy = presets.length > 0 ? legacyVersion(request, PRETTIER) : undefined
  const command = legacy === undefined ? 'prettier' : sideBySideName('prettier', version)
  const ignoreName = `.${command}ignore`
  // A legacy version would start to follow the presets' sections.
  const editorconfig = legacy === undefined ? await editorconfigFile(request) : undefined
  const changes: Change[] = [...(editorconfig ?? [])]
  if (editorconfig?.length) await checkForStock(resolver, project.dir)
  const movedKeys: { manifest: string; key: string }[] = []
  let isUsed = false

  const names = [...CONFIG_NAMES, ...LOCAL_NAMES]
  for (const dir of [project.dir, ...findBelow(resolver, project.dir, names)]) {
    const configs = [...configsIn(resolver, dir), ...files.find(dir, LOCAL_NAMES)]
    const pointer = configs.find((file) => isPointer(files, file, ADAPTER))
    const here = layersAt(dir)
    const outer = dir === project.dir ? here : layersAt(join(dir, '..'))
    const isOurs = here?.project === project
    // A package with no preset must not come to inherit the merged config above it.
    const optsOut =
      !isOurs && !here?.presets.length && outer?.project === project && presets.length > 0
    if ((!isOurs && !optsOut) || presets.some((preset) => preset.dir === dir)) continue
    if (isOurs && dir !== project.dir && configs.length === 0) continue

    const merged = await configLayers(resolver, join(dir, 'package.json'), undefined)
    const below =
      isOurs && !editorconfig
        ? await editorconfigBlocks(resolver, [dir, ...editorconfigDirs(request, dir)], dir)
        : []
    const isStock = merged.length === 0 && below.length === 0
    if (isStock && pointer === undefined && (!optsOut || configs.length > 0)) continue
    if (pointer !== undefined) withoutPointer(pointer, files.text(pointer) ?? '')
    if (isStock && isOurs && pointer !== undefined) {
      const hasOverrides = (await pointerConfigs(resolver, pointer)).length > 0
      if (!hasOverrides) {
        changes.push(...removePointer(files, pointer))
        continue
      }
    }
    const layers = merged.length === 0 ? await stockLayers(resolver, top, dir) : merged
    await checkForStock(resolver, dir)
    isUsed = true
    if (legacy !== undefined && dir !== project.dir) {
      const problem = `Prettier ${legacy} has to keep its own configs, and a second Prettier can be given only one.`
      const fix = `Move this directory's settings into "overrides" above it, or upgrade to Prettier 3.`
      throw cannotEject(problem, configs[0] ?? dir, fix)
    }
    const written = await configFile(request, layers, join(dir, `${command}.config.mjs`), below)
    changes.push(...written)
    // The legacy version goes on reading the project's own files.
    if (legacy !== undefined) {
      if (pointer !== undefined) changes.push(...removePointer(files, pointer))
      continue
    }

    for (const file of configs) {
      const isMerged = file === pointer || layers.some(({ config }) => config.file === file)
      if (!isMerged || basename(file) === 'package.yaml') {
        const fix = 'Keep one Prettier config in this directory, in a file of its own.'
        throw cannotEject('this file would be in the way of prettier.config.mjs.', file, fix)
      }
      if (basename(file) === 'package.json') movedKeys.push({ manifest: file, key: 'prettier' })
      else if (!written.some((one) => one.file === file)) changes.push({ action: 'remove', file })
    }
  }
  if (presets.length > 0) {
    for (const dir of new Set([project.dir, top]))
      changes.push(...(await ignoreFile(request, join(dir, ignoreName))))
  }
  const isChecked = isUsed || ownConfigs(resolver, project.dir).length > 0
  const isRun = assets.isScripted('prettier') || (isChecked && assets.isScripted('check'))
  if (legacy !== undefined) {
    const ignores = `['.gitignore', '${ignoreName}'].map((name) => '--ignore-path=' + join(dir, name))`
    const bin = sideBySideBin('prettier', [`${command}.config.mjs`], ignores)
    assets.dependOnToolSideBySide('prettier', version, legacy, bin)
  } else if (isUsed || isRun) assets.dependOnTool('prettier', version)

  const keepsIgnores = legacy !== undefined || presets.length === 0
  const isInUse = isChecked || declaredTool(resolver, project.dir, 'prettier') !== undefined
  if (keepsIgnores && isInUse && request.copyDirs.includes(assets.copyDir))
    assets.copies.set(join(assets.copyDir, '.prettierrc'), SKIP_ALL)

  async function tidy(file: string, text: string): Promise<string> {
    if (!/\.config\.m[jt]s$/.test(file)) return text
    const { stock } = await loadPrettier(resolver, project.dir)
    const { ignored } = ignoreOf(resolver, file, { cwd: top }) ?? {}
    if (isChecked && !ignored) return text
    return stock.format(text, { filepath: file, singleQuote: true })
  }
  if (!isChecked) return { changes, tidy }
  return {
    changes,
    movedKeys,
    tidy,
    checkCommand: (paths, fix) =>
      [
        command,
        fix ? '--write' : '--check',
        ...(paths.length > 0 ? ['--ignore-unknown', ...paths] : ['.']),
      ].join(' '),
  }
}

function editorconfigDirs({ resolver, project }: EjectRequest, top: string): string[] {
  return findBelow(resolver, top, [EDITORCONFIG]).filter(
    (dir) => resolver.projectOf(join(dir, 'package.json')) === project,
  )
}

/** What stock Prettier finds where no preset applies. */
async function stockLayers(resolver: Resolver, top: string, dir: string): Promise<ConfigLayer[]> {
  const { config, pointer } = ownFiles(resolver, top, dir)
  const configs = [
    ...(config === undefined ? [] : [await loadConfig(resolver, config)]),
    ...(pointer === undefined ? [] : await pointerConfigs(resolver, pointer)),
  ]
  return configs.map((one) => ownLayer(one, []))
}
