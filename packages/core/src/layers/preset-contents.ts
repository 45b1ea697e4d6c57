import { join } from 'node:path'
import { ConfiguratorError } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import type { Preset } from './preset.ts'

// Any tool may read a preset, so only the look of a name can tell that it is configuration.
const CONFIG_LIKE = /^\.|config|rc\b|\.(?:json[5c]?|ya?ml|toml|ini|conf)$/i
const NOT_CONFIG = /^(?:preset\.json|\.(?:git\w*|npmignore|keep|DS_Store))$/

/**
 * Refuses a preset that would leave a tool on its defaults by accident.
 * @throws `PRESET_FILE_MISNAMED`, `PRESET_CONFIGURES_NOTHING`
 */
export function checkContents(
  files: Files,
  preset: Preset,
  tool: string,
  hasParents: boolean,
): void {
  const { dir, name } = preset
  const names = files.list(dir) ?? []
  const stem = tool.toLowerCase().replace(/\W/g, '\\$&')

  // `eslintrc`, `_eslintrc`, `.ESLintrc`, and the `.eslintrc.txt` of Notepad.
  const rcFile = new RegExp(
    `^[._]?(${stem}(?:config|rc(?:\\.(?:[cm]?[jt]s|json5?|ya?ml|toml))?))(?:\\.txt)?$`,
    'i',
  )
  const rcFiles = names.flatMap((actual) => {
    const meant = rcFile.exec(actual)?.[1]?.toLowerCase()
    return meant === undefined ? [] : [{ actual, meant: `.${meant}` }]
  })
  const [misnamed] = rcFiles
  const hasProper =
    rcFiles.some(({ actual, meant }) => actual === meant) ||
    names.some((other) => other.startsWith(`${tool}.config.`))
  if (misnamed && !hasProper) {
    throw new ConfiguratorError(
      'PRESET_FILE_MISNAMED',
      `No tool reads a file of this name. Did you mean ${misnamed.meant}?`,
      {
        file: join(dir, misnamed.actual),
        fix: 'Rename it, and publish the preset again.',
      },
    )
  }

  const looksLikeConfig = (entry: string): boolean =>
    !NOT_CONFIG.test(entry) &&
    (CONFIG_LIKE.test(entry) || entry.startsWith(`${tool}.`)) &&
    files.kind(join(dir, entry)) === 'file'
  if (hasParents || names.some(looksLikeConfig)) return
  throw new ConfiguratorError(
    'PRESET_CONFIGURES_NOTHING',
    `The preset "${name}" configures no tool: its config/ holds only ${names.slice(0, 5).join(', ')}.`,
    {
      file: dir,
      fix: 'If it was published without its dotfiles, list "config" in its "files". Otherwise add a tool\'s config file, or "extends" in preset.json.',
    },
  )
}
