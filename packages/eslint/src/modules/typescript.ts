import Module, { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { findPackage, packageOf, type Files } from '@configurator/core'

type ResolveFilename = (request: string, ...rest: unknown[]) => string

const loader = Module as unknown as { _resolveFilename: ResolveFilename }

/** The scopes now open. The newest decides. */
const scopes: ((request: string) => string | undefined)[] = []
let installed = false
let redirecting = false

function install(): void {
  installed = true
  const original = loader._resolveFilename
  loader._resolveFilename = function (request, ...rest) {
    const wanted = !redirecting && (request === 'typescript' || request.startsWith('typescript/'))
    if (!wanted) return original.call(this, request, ...rest)
    redirecting = true
    try {
      return scopes.at(-1)?.(request) ?? original.call(this, request, ...rest)
    } finally {
      redirecting = false
    }
  }
}

export function typeScriptAt(files: Files, file: string): string | undefined {
  return findPackage(files, 'typescript', dirname(file))?.manifest.version
}

/**
 * The file from which to resolve TypeScript for `file`. That is the file itself, unless its package
 * brings a TypeScript, and npm has hoisted all the plugins that need it to where they get another.
 */
export function anchorOf(files: Files, file: string): string {
  const { dir = '', manifest } = packageOf(files, file) ?? {}
  if (!manifest?.dependencies?.typescript) return file
  const users = Object.keys(manifest.dependencies)
    .flatMap((name) => findPackage(files, name, dir) ?? [])
    .filter((one) => one.manifest.peerDependencies?.typescript)
    .map((one) => join(one.dir, 'package.json'))
  const own = typeScriptAt(files, file)
  if (users.some((one) => typeScriptAt(files, one) === own)) return file
  return users.find((one) => hasApi(files, one)) ?? file
}

const hasApi = (files: Files, file: string): boolean =>
  parseInt(typeScriptAt(files, file) ?? '') < 7

/**
 * Runs `action` with one `typescript` for all that it loads: that of the first of `anchors` to have
 * one with a JavaScript API, which TypeScript 7 lacks. Otherwise a helper such as ts-api-utils,
 * once hoisted, takes the project's TypeScript while its plugin takes the preset's.
 * @param fallback gives the directory of one to use where no anchor has one
 */
export function withTypeScriptOf<T>(
  files: Files,
  anchors: readonly string[],
  action: () => T,
  fallback?: () => string,
): T {
  if (!installed) install()
  const scope = (request: string): string | undefined => {
    const anchor = anchors.map((file) => anchorOf(files, file)).find((file) => hasApi(files, file))
    if (anchor !== undefined) return createRequire(anchor).resolve(request)
    const dir = fallback?.()
    if (dir === undefined) return undefined
    return createRequire(join(dir, 'package.json')).resolve(request.replace(/^typescript\/?/, './'))
  }
  const close = (): unknown => scopes.splice(scopes.lastIndexOf(scope), 1)
  scopes.push(scope)
  let result: T | undefined
  try {
    result = action()
    return result
  } finally {
    if (result instanceof Promise) result.then(close, close)
    else close()
  }
}
