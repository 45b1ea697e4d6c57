import { join, resolve } from 'node:path'
import {
  ConfiguratorError,
  isPathSpecifier,
  posixRelative,
  type Files,
  type Manifest,
} from '@configurator/core'
import { manifestInTarball } from './tarball.ts'

/** A preset as named on the command line. */
export interface PresetRequest {
  /** What goes in the field. */
  readonly specifier: string
  /** Its package, unless it is a directory. */
  readonly name?: string
  /** What to declare for that package, if the user said. */
  readonly spec?: string
  /** Whether `spec` is for a registry to resolve. */
  readonly isRange?: boolean
  /** Its own, where they can be read before an install. */
  readonly dependencies?: Manifest['dependencies']
}

const PACKAGE = /^((?:@\w[\w.~-]*\/)?\w[\w.~-]*)((?:\/[\w.~-]+)*(?:#[\w./-]+)?)(?:@(.+))?$/

/**
 * Takes `pkg`, `pkg/strict`, `pkg#name`, each with `@range` or `@url`, a directory or a tarball. Paths are
 * given from `cwd`, and come out as seen from the project in `dir`.
 * @throws `ARGUMENTS_INVALID`, `PATH_NOT_FOUND`, `FILE_UNREADABLE`
 */
export function parseRequest(
  files: Files,
  operand: string,
  cwd: string,
  dir: string,
): PresetRequest {
  const [, name, subpath = '', spec] = PACKAGE.exec(operand) ?? []
  const word = operand.replace(/^file:/, '')
  const isTarball = spec === undefined && /^(?!\w\w+:).*\.(?:tgz|tar\.gz)$/.test(word)
  if (isTarball || isPathSpecifier(word)) {
    const path = resolve(cwd, word)
    if (files.kind(path) === undefined) {
      const fix = 'Name the directory that holds config/, or a tarball.'
      throw new ConfiguratorError('PATH_NOT_FOUND', 'No such file or directory.', {
        file: path,
        fix,
      })
    }
    const relative = posixRelative(dir, path)
    if (!isTarball)
      return {
        specifier: isPathSpecifier(relative) ? relative : `./${relative}`.replace(/\/$/, ''),
      }
    const { name: packed, dependencies } = manifestInTarball(path)
    return { specifier: packed, name: packed, spec: `file:${relative}`, dependencies }
  }

  // A stranger's package may have the name of the directory that was meant.
  const isDirectory = files.kind(join(cwd, operand, 'config')) === 'directory'
  if (
    name === undefined ||
    (isDirectory && files.kind(join(dir, 'node_modules', name)) === undefined)
  ) {
    throw new ConfiguratorError(
      'ARGUMENTS_INVALID',
      `${JSON.stringify(operand)} does not name a preset.`,
      {
        fix: isDirectory
          ? `Did you mean "./${operand}"? A path starts with ./`
          : 'Write a package name, name@range, name@url, a ./directory or a tarball.',
      },
    )
  }
  const isRange = spec !== undefined && !/[:/]/.test(spec)
  return { specifier: name + subpath, name, ...(spec !== undefined && { spec, isRange }) }
}
