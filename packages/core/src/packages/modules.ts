import { createRequire } from 'node:module'
import { dirname, extname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfiguratorError, isConfiguratorError, summaryOf } from '../errors/errors.ts'
import { importDecoded } from './import-decoded.ts'
import { isUtf16, utf16Refused } from '../files/encoding.ts'
import { Files } from '../files/files.ts'
import { blame } from '../errors/blame.ts'
import { readManifest } from './manifest.ts'
import { ancestors } from '../files/paths.ts'

/** Whether Node.js treats a file as an ES module by its suffix or its package's `type`. */
export function isEsModule(files: Files, file: string): boolean {
  if (extname(file) !== '.js') return /\.m[jt]s$/.test(file)
  for (const dir of ancestors(dirname(file))) {
    const manifest = readManifest(files, dir)
    if (manifest) return manifest.type === 'module'
  }
  return false
}

/** The text of each config module when it was last run, and how many times it has changed. */
const evaluated = new Map<string, { text: string | undefined; revision: number }>()

/**
 * Runs a JavaScript config file and gives its default export, awaited.
 * @throws `MODULE_FAILED`
 */
export async function importConfig(files: Files, file: string): Promise<unknown> {
  const { default: value } = await importFresh(files, file)
  try {
    return await value
  } catch (cause) {
    throw moduleFailed(file, cause)
  }
}

/**
 * Imports a module, and runs it again if it has been edited since the last time.
 * @throws `MODULE_FAILED`
 */
export async function importFresh(files: Files, file: string): Promise<{ default?: unknown }> {
  const path = files.realpath(file) ?? file
  const text = files.text(path)
  const last = evaluated.get(path) ?? { text, revision: 0 }
  const revision = last.text === text ? last.revision : last.revision + 1
  evaluated.set(path, { text, revision })
  if (revision !== last.revision) Reflect.deleteProperty(createRequire(path).cache, path)

  const url = pathToFileURL(path)
  if (revision > 0) url.search = `revision=${revision}`
  try {
    if (text !== undefined && /\.[cm]?js$/.test(path) && isUtf16(path))
      return await importDecoded(path, text, revision, isEsModule(files, path))
    return (await import(url.href)) as { default?: unknown }
  } catch (cause) {
    throw moduleFailed(file, cause)
  }
}

/** The error for a config, plugin or parser that threw while it was being loaded. */
export function moduleFailed(file: string, cause: unknown): ConfiguratorError {
  if (isConfiguratorError(cause)) return cause
  const misread = misreadFile(file, cause)
  if (misread !== undefined) return utf16Refused(misread, 'Node.js', cause)
  const culprit = blame(new Files(), cause, /^jiti$/)
  const problem = `This module failed to load${culprit ? `, in ${culprit}` : ''}: ${summaryOf(cause)}`
  return new ConfiguratorError('MODULE_FAILED', problem, {
    file,
    fix: 'Fix the module, or install what it needs. Run it with `node` to see the whole trace.',
    cause,
  })
}

/** Node.js reads each package.json, and whatever a config imports, by itself and as UTF-8. */
function misreadFile(file: string, cause: unknown): string | undefined {
  const manifest = /(?:Invalid package config|Error parsing) (.+?package\.json)/.exec(
    summaryOf(cause),
  )
  const script = cause instanceof SyntaxError ? /^(.+):1\n/.exec(cause.stack ?? '') : null
  const suspect = (manifest ?? script)?.[1] ?? (file.endsWith('ts') ? file : undefined)
  return suspect !== undefined && isUtf16(suspect) ? suspect : undefined
}
