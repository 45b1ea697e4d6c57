import { basename, dirname, isAbsolute } from 'node:path'
import type { EjectedAssets } from '../../adapter/ejected-assets.ts'
import type { Files } from '../../files/files.ts'
import { posixRelative } from '../../files/paths.ts'
import { cannotEject } from './ejection.ts'

/** JavaScript to be printed as it stands. */
export class Code {
  readonly text: string
  constructor(text: string) {
    this.text = text
  }
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

function isData(value: object): boolean {
  return Array.isArray(value) || [Object.prototype, null].includes(Reflect.getPrototypeOf(value))
}

/** One statement for each module. Those that are imported for their effect come first. */
function joinImports(statements: readonly string[]): string[] {
  const names = new Map<string, string[]>()
  const others: string[] = []
  for (const statement of statements.toSorted()) {
    const [, name, from] = /^import \{ (.+) \} from (.+)$/.exec(statement) ?? []
    if (name && from) names.set(from, [...(names.get(from) ?? []), name])
    else others.push(statement)
  }
  return [
    ...others,
    ...[...names].map(([from, all]) => `import { ${all.join(', ')} } from ${from}`),
  ]
}

/** The names of one word that a written module may have besides its imports. */
const TAKEN = ['config', 'matches', 'minimatch', 'relative', 'resolve', 'sep']

/** Builds the text of an ES module out of live values. */
export class ModuleWriter {
  readonly #imports = new Map<string, string>()
  readonly #helpers = new Set<string>()
  readonly #notes = new Map<string, string>()
  readonly #names = new Set<string>()
  readonly #files: Files
  readonly #assets: EjectedAssets
  readonly #dir: string

  constructor(files: Files, assets: EjectedAssets, dir: string) {
    this.#files = files
    this.#assets = assets
    this.#dir = dir
  }

  /** A bare name as it is, and an absolute path as a relative one. */
  relative(target: string): string {
    if (!isAbsolute(target)) return target
    const path = posixRelative(this.#dir, target)
    return /^\.\.(\/|$)/.test(path) ? path : `./${path}`
  }

  /** Imports a module's default export, or with `whole` all of it, and gives its local name. */
  import(target: string, hint: string, whole = false): string {
    const from = JSON.stringify(this.#url(target))
    const key = `${whole ? '* as ' : ''}\0 from ${from}`
    let name = this.#imports.get(key)
    if (name !== undefined) return name
    // Some rules want a default export imported under its own name.
    const own = /^export default ([a-z]+);?$/m.exec(this.#assets.copies.get(target) ?? '')?.[1]
    const stem = (
      (!whole && own && !TAKEN.includes(own) ? own : hint).match(/[A-Za-z][A-Za-z\d]*/g) ?? [
        'module',
      ]
    )
      .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
      .join('')
    name = stem
    for (let count = 2; this.#names.has(name); count++) name = `${stem}${count}`
    this.#names.add(name)
    this.#imports.set(key, name)
    return name
  }

  /** Puts a comment beside the import of `name`. */
  note(name: string, text: string): void {
    this.#notes.set(name, ` // ${text.replace(/\s/g, ' ')}`)
  }

  /** Adds a named import or a function, once. */
  declare(statement: string): void {
    this.#helpers.add(statement)
  }

  /** An expression for an absolute path that holds wherever the project is checked out. */
  path(target: string): string {
    this.declare("import { fileURLToPath } from 'node:url'")
    const text = JSON.stringify(this.#url(target))
    return isAbsolute(target)
      ? `fileURLToPath(new URL(${text}, import.meta.url))`
      : `fileURLToPath(import.meta.resolve(${text}))`
  }

  /**
   * @param source the file that gave the value
   * @param refer an expression for a value that is better imported than spelt out, or cannot be
   * @throws `EJECT_UNSUPPORTED`
   */
  print(
    value: unknown,
    source: string,
    refer: (value: object, must: boolean) => string | undefined,
  ): string {
    const print = (inner: unknown): string => this.print(inner, source, refer)
    if (value instanceof Code) return value.text
    if (typeof value === 'string') return this.#string(value, source)
    if (value instanceof RegExp || Object(value) !== value) return String(value)
    const object = value as object
    const must = !isData(object)
    const reference = refer(object, must)
    if (reference !== undefined) return reference
    if (must) {
      const problem = 'this config holds a function or an object that no module exports.'
      throw cannotEject(problem, source, 'Put it in a module, and name that module instead.')
    }
    if (Array.isArray(object)) return `[${object.map(print).join(', ')}]`
    const members = Object.entries(object).map(([key, inner]) => {
      const text = this.#string(key, source)
      const name = text.startsWith('"') && key !== '__proto__' ? text : `[${text}]`
      return `${IDENTIFIER.test(key) && name === text ? key : name}: ${print(inner)}`
    })
    return `{${members.length > 3 ? '\n' : ' '}${members.join(', ')} }`
  }

  text(exported: string): string {
    const imports = [...this.#imports].map(
      ([key, name]) => `import ${key.replace('\0', name)}${this.#notes.get(name) ?? ''}`,
    )
    const named = joinImports([...this.#helpers].filter((line) => line.startsWith('import ')))
    const helpers = [...this.#helpers].filter((line) => !line.startsWith('import '))
    const isLocal = (line: string): number => Number(line.includes('from ".'))
    const head = [...named, ...imports.sort((a, b) => isLocal(a) - isLocal(b))].join('\n')
    const body = `const config = ${exported}\n\nexport default config\n`
    return [head, ...helpers, body].filter(Boolean).join('\n\n')
  }

  #url(target: string): string {
    return this.relative(target).replace(/[%#?]/g, encodeURIComponent)
  }

  /** A JavaScript config may hold paths of this machine, from `__dirname` or `require.resolve`. */
  #string(text: string, source: string): string {
    const isPath = isAbsolute(text) && !text.includes('\0')
    if (isPath && this.#assets.isSource(text)) return this.path(text)
    if (!isPath || !text.includes('node_modules')) return JSON.stringify(text)
    if (this.#files.kind(text) === 'file') return this.path(this.#assets.take(text, source))
    const problem = `this config names ${basename(text)} in ${dirname(text)}, which will be gone.`
    throw cannotEject(problem, source, 'Set that option in the project.')
  }
}

/**
 * The property accesses that lead from `root` to `wanted`, such as `.configs[0]`.
 * @param opaque keys whose values are not searched
 */
export function accessPath(
  root: unknown,
  wanted: object,
  opaque: readonly string[] = [],
): string | undefined {
  const paths = new Map<unknown, string>([[root, '']])
  for (const [value, path] of paths) {
    if (value === wanted) return path
    if (typeof value !== 'object' || value === null) continue
    for (const [key, inner] of Object.entries(value)) {
      if (paths.has(inner) || Object(inner) !== inner || opaque.includes(key)) continue
      const index = Array.isArray(value) ? key : JSON.stringify(key)
      paths.set(inner, path + (IDENTIFIER.test(key) ? `.${key}` : `[${index}]`))
    }
  }
  return undefined
}
