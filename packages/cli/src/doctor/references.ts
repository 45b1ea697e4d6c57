import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import {
  isInside,
  isPathSpecifier,
  posixRelative,
  readManifest,
  resolveModule,
  splitSpecifier,
  type Files,
  type Reference,
} from '@configurator/core'

/** A preset's package, and all that its configuration needs. */
export interface PresetPackage {
  readonly files: Files
  readonly packageDir: string
  /** The files in its config/. */
  readonly contents: readonly string[]
  readonly references: readonly Reference[]
}

/** Files that editors and operating systems leave in a directory. */
const JUNK_FILES = /^(node_modules|\.git\w*|\.npm(ignore|rc)|\.DS_Store|\._.*|.*\.(orig|swp|md))$/
/** Comments and strings are matched too, so that an import within one is passed over. */
const TOKENS =
  /\b(?:from|import|(?:require|import)(?:\.meta)?(?:\.resolve)?\s*\()\s*(["'])([^"'\n]+)\1|\/\/.*|\/\*[^]*?\*\/|\bimport type\b[^"']*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g

export function ownFilesIn(files: Files, dir: string, above: readonly unknown[] = []): string[] {
  const real = files.realpath(dir)
  if (files.kind(dir) !== 'directory' || above.includes(real)) return []
  return (files.list(dir) ?? [])
    .filter((name) => !JUNK_FILES.test(name))
    .map((name) => join(dir, name))
    .flatMap((path) =>
      files.kind(path) === 'file' ? [path] : ownFilesIn(files, path, [...above, real]),
    )
}

export function isOwnFile(packageDir: string, file: string): boolean {
  return isInside(packageDir, file) && !posixRelative(packageDir, file).includes('node_modules/')
}

/** Adds what the package's own scripts import, to any depth. They are read, not run. */
export function withImports(
  files: Files,
  packageDir: string,
  contents: readonly string[],
  named: readonly Reference[],
): Reference[] {
  const references = named.filter(({ namedBy }) => isOwnFile(packageDir, namedBy))
  const { devDependencies = {} } = readManifest(files, packageDir) ?? {}
  const configs = contents.filter((file) => /(rc|\.config)\.\w+$/.test(file))
  const scripts = new Set([...configs, ...references.flatMap(({ file }) => file ?? [])])
  for (const script of scripts) {
    if (!/\.[cm]?[jt]s$/.test(script) || !isOwnFile(packageDir, script)) continue
    // A bundled plugin can be over the limit for a config file.
    for (const [, , specifier] of readFileSync(script, 'utf8').matchAll(TOKENS)) {
      if (specifier === undefined || isBuiltin(specifier)) continue
      const file = resolveModule(files, specifier, script)
      if (file === undefined) continue
      // A bundle also tries packages that it can do without, which anything may have hoisted.
      const isSure =
        isPathSpecifier(specifier) ||
        contents.includes(script) ||
        splitSpecifier(specifier).name in devDependencies
      if (!isSure) continue
      references.push({ namedBy: script, specifier, file })
      scripts.add(file)
    }
  }
  return references
}
