import { posix, win32 } from 'node:path'

/** Whether a specifier names a path, as against a package. */
export function isPathSpecifier(specifier: string): boolean {
  return (
    /^\.\.?(?:[\\/]|$)/.test(specifier) ||
    posix.isAbsolute(specifier) ||
    win32.isAbsolute(specifier)
  )
}

/** Whether npm could have a package of this name. Old ones have capitals. */
export function isPackageName(name: string): boolean {
  return /^(?:@[\w.~-]+\/[\w.~-]+|\w[\w.~-]*)$/.test(name)
}

/** `@scope/pkg/strict` is the package `@scope/pkg` and the subpath `strict`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const parts = specifier.split('/')
  const length = specifier.startsWith('@') ? 2 : 1
  const [name] = splitConfigName(parts.slice(0, length).join('/'))
  return { name, subpath: parts.slice(length).join('/') }
}

/** `pkg#strict` is the module `pkg` and the name of one of its configs. */
export function splitConfigName(specifier: string): [module: string, configName?: string] {
  const at = specifier.indexOf('#')
  return at < 1 ? [specifier] : [specifier.slice(0, at), specifier.slice(at + 1)]
}
