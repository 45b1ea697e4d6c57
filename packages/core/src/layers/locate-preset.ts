import { basename, join, resolve } from 'node:path'
import { ConfiguratorError } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { lineOfKey } from '../files/lines.ts'
import { readManifest } from '../packages/manifest.ts'
import { findPackage } from '../packages/packages.ts'
import {
  isPackageName,
  isPathSpecifier,
  splitConfigName,
  splitSpecifier,
} from '../packages/specifier.ts'
import { foreignPackage, type Requester } from './foreign-package.ts'
import { guessPreset, installAdvice } from './preset-advice.ts'
import type { Preset } from './preset.ts'

/**
 * Finds the preset that the file `namedBy` names, resolving from `baseDir`.
 * @throws `PRESET_NOT_INSTALLED`, `PRESET_NOT_FOUND`, `PRESET_HAS_NO_CONFIG`, and for what is no
 * package name `FIELD_INVALID` or `PRESET_INVALID`
 */
export function locatePreset(
  files: Files,
  specifier: string,
  namedBy: string,
  baseDir: string,
  requester: Requester,
): Preset {
  const inField = basename(namedBy) === 'package.json'
  const fail = (code: string, problem: string, fix: string, guesses = true): ConfiguratorError =>
    new ConfiguratorError(code, problem, {
      file: namedBy,
      line: lineOfKey(files.text(namedBy), inField ? 'configurator' : 'extends'),
      fix: (guesses ? guessPreset(files, specifier, baseDir) : undefined) ?? fix,
    })

  let path: string
  let version: string | undefined
  if (isPathSpecifier(specifier)) {
    path = resolve(baseDir, specifier.replaceAll('\\', '/'))
  } else {
    const { name, subpath } = splitSpecifier(splitConfigName(specifier)[0])
    const found = findPackage(files, name, files.realpath(baseDir) ?? baseDir)
    if (!found) {
      if (!isPackageName(name) && guessPreset(files, specifier, baseDir) === undefined) {
        throw fail(
          inField ? 'FIELD_INVALID' : 'PRESET_INVALID',
          `${JSON.stringify(specifier)} is not a package name.`,
          'Write the name of a package, or a path that starts with ./',
        )
      }
      const fix = inField
        ? installAdvice(files, baseDir, name)
        : `Add "${name}" to this preset's dependencies, and install them.`
      throw fail('PRESET_NOT_INSTALLED', `The preset "${name}" is not installed.`, fix)
    }
    path = join(found.dir, subpath)
    version = found.manifest.version
    const foreign = foreignPackage(
      files,
      specifier,
      found,
      files.realpath(baseDir) ?? baseDir,
      requester,
    )
    if (foreign && 'problem' in foreign)
      throw fail('PRESET_HAS_NO_CONFIG', foreign.problem, foreign.fix, false)
    if (foreign)
      return {
        name: specifier,
        version,
        dir: found.dir,
        root: found.dir,
        isForeign: true,
        ...foreign,
      }
    if (specifier.includes('#')) {
      const problem = `"${specifier}" names a config of a module, and no tool's module is there.`
      const fix = `Name it for its tool, as in { "<tool>": "${specifier}" }. A preset's variants are subpaths: "${name}/strict".`
      throw fail('PRESET_HAS_NO_CONFIG', problem, fix, false)
    }
  }

  const root = files.kind(path) === 'directory' ? files.realpath(path) : undefined
  if (root === undefined) {
    const problem = `The preset "${specifier}" does not exist: there is no directory ${path}.`
    throw fail('PRESET_NOT_FOUND', problem, "Name the directory that holds the preset's config/.")
  }
  const dir = join(root, 'config')
  if (!files.list(dir)?.length) {
    throw fail(
      'PRESET_HAS_NO_CONFIG',
      `"${specifier}" is not a preset: ${dir} is missing or empty.`,
      'If it is meant to be one, it was published without its config/ or its dotfiles: it must list "config" in its "files". If it is a shareable config, name it for its tool: { "<tool>": "<package>" }.',
    )
  }
  version ??= readManifest(files, root)?.version
  return { name: specifier, version, dir: files.realpath(dir) ?? dir, root }
}
