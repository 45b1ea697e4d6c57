import Module, { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { findPackage, type Files } from '@configurator/core'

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
    const anchor = anchors.find(
      (file) =>
        parseInt(findPackage(files, 'typescript', dirname(file))?.manifest.version ?? '') < 7,
    )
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
