import { join } from 'node:path'
import {
  ConfiguratorError,
  expandPresets,
  isConfiguratorError,
  type Resolver,
} from '@configurator/core'
import type { Report } from '../report/report.ts'
import type { Selection } from './select-files.ts'
import { describeSkipped } from './skipped.ts'

/**
 * A run in which no tool looked at any file must not pass for a clean one. The exception is a list
 * of files under a preset: a commit hook names whatever is staged, be it only an image.
 */
export function nothingChecked(
  resolver: Resolver,
  { roots }: Selection,
  { outcomes, skipped: files, cwd }: Report,
): ConfiguratorError | undefined {
  const hasPreset = roots.every(({ path, isDirectory }) => {
    const file = isDirectory ? join(path, 'package.json') : path
    return outcomes.some(({ adapter }) => isUnderPreset(resolver, file, adapter.tool))
  })
  const skips = outcomes.flatMap(({ adapter, skipped }) =>
    skipped === undefined ? [] : [`${adapter.title} was skipped: ${skipped}.`],
  )
  if (hasPreset && roots.every(({ isDirectory }) => !isDirectory)) return undefined

  const [problem, fix] = hasPreset
    ? [
        'Nothing was checked: every file is ignored, or of a kind that no configured tool handles.',
        "Check the paths, the ignore files, and what the preset's config/ holds.",
      ]
    : [
        'Nothing was checked: no tool is configured for these files.',
        otherTools(resolver, roots) ??
          'Install a preset and name it in package.json: "configurator": "<the preset>".',
      ]
  return new ConfiguratorError('NOTHING_CHECKED', problem, {
    fix: [...skips, ...describeSkipped(files, cwd), fix].join('\n'),
  })
}

/** For a field that names a published config, and only for tools that have no adapter here. */
function otherTools(resolver: Resolver, roots: Selection['roots']): string | undefined {
  for (const { path, isDirectory } of roots) {
    const project = resolver.projectOf(isDirectory ? join(path, 'package.json') : path)
    if (!project) continue
    const specifiers = project.field.get('default') ?? []
    const { name, tools } =
      expandPresets(resolver.files, specifiers, project.manifest, 'default').find(
        (preset) => preset.tools,
      ) ?? {}
    if (tools)
      return `"${name}" configures ${tools.join(' and ')}. No preset in the field brings an adapter for that.`
  }
  return undefined
}

function isUnderPreset(resolver: Resolver, file: string, tool: string): boolean {
  try {
    return Boolean(resolver.layersOf(file, tool)?.presets.length)
  } catch (error) {
    // A fault that has not stopped the run lies in a directory that the layers above it ignore.
    if (isConfiguratorError(error)) return true
    throw error
  }
}
