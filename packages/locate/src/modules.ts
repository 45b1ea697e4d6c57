import { realpathSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { codeOf, LocateError } from './errors.ts'
import { adopt, after, type Eventual } from './eventual.ts'
import type { Parsed } from './parsed.ts'

// These two describe Node's registry of ES modules, which belongs to the process and never forgets.
/** By path, the digest of the text that `require` has evaluated. */
const required = new Map<string, string>()
/** By URL, how many imports have failed. Node would repeat the failure for the same URL. */
const failures = new Map<string, number>()

/** Evaluates a module as it now is on disk. Its built-in modules load late, to keep imports cheap. */
export function loadModule(path: string, text: string, sync: boolean): Eventual<Parsed> {
  const real = realpathSync.native(path)
  if (!isEsModule(path, text)) {
    const { value, uses } = requireAfresh(real)
    return after(adopt(value, sync, path), (value) => ({ value: exported(value), uses }))
  }
  const { createHash } = process.getBuiltinModule('node:crypto')
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 16)
  const namespace = sync ? requireEsModule(real, digest) : importVersion(real, digest)
  return after(namespace, (namespace) =>
    after(adopt(exported(namespace), sync, path), (value) => ({ value })),
  )
}

/** This must be known beforehand: an ES module that went through `require` cannot be reloaded. */
function isEsModule(path: string, text: string): boolean {
  if (!path.endsWith('.js')) return path.endsWith('.mjs')
  if (!/\b(?:export|import)\b/.test(text)) return false
  try {
    process.getBuiltinModule('node:vm').compileFunction(text)
    return false
  } catch {
    return true
  }
}

/** The default export of an ES module, or else its named exports. */
function exported(value: unknown): unknown {
  if (!process.getBuiltinModule('node:util').types.isModuleNamespaceObject(value)) return value
  const namespace = value as Record<string, unknown>
  return 'default' in namespace ? namespace.default : { ...namespace }
}

/** Leaves none of the project's files in `require.cache`, so they can be reloaded and collected. */
function requireAfresh(path: string): Required<Parsed> {
  const require = process.getBuiltinModule('node:module').createRequire(path)
  const { cache } = require
  const hostsCopy = cache[path]
  delete cache[path]
  const before = new Set(Object.keys(cache))
  const uses: string[] = []
  try {
    return { value: require(path), uses }
  } finally {
    delete cache[path]
    for (const file of Object.keys(cache)) {
      if (before.has(file) || /[/\\]node_modules[/\\]|\.node$/.test(file)) continue
      uses.push(file)
      delete cache[file]
    }
    if (hostsCopy) cache[path] = hostsCopy
  }
}

function requireEsModule(path: string, digest: string): unknown {
  if ((required.get(path) ?? digest) !== digest) {
    const message = 'This ES module has changed, and only an async method can load it again.'
    throw new LocateError('ASYNC_ONLY', path, message)
  }
  required.set(path, digest)
  try {
    return process.getBuiltinModule('node:module').createRequire(path)(path)
  } catch (cause) {
    if (!['ERR_REQUIRE_ASYNC_MODULE', 'ERR_REQUIRE_ESM'].includes(codeOf(cause) ?? '')) throw cause
    throw new LocateError('ASYNC_ONLY', path, 'This ES module needs an async method.', { cause })
  }
}

/** The URL depends on the text, so Node keeps one copy of each version however often it is asked. */
async function importVersion(path: string, digest: string): Promise<unknown> {
  const url = `${pathToFileURL(path).href}?version=${digest}`
  const attempt = failures.get(url) ?? 0
  try {
    return await import(`${url}&attempt=${attempt}`)
  } catch (error) {
    // The same text would give the same syntax error, and each new URL costs memory.
    if (!(error instanceof SyntaxError) || /JSON/.test(error.message))
      failures.set(url, attempt + 1)
    throw error
  }
}
