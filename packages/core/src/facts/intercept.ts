import fs, { type Stats } from 'node:fs'
import Module, { syncBuiltinESMExports } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ancestors } from '../files/paths.ts'
import { isPathSpecifier } from '../packages/specifier.ts'
import type { Question } from './fact.ts'
import { interceptVariables } from './variables.ts'

export interface Listener {
  /** Called before the answer is sought. */
  asks(question: Question, subject: string): void
  /** Something was started whose reads cannot be traced, such as another process. */
  readsUntracked(): void
  addsHooks(): void
  /** A CommonJS module is about to run. If it was imported, its read was not traced. */
  compiles(file: string): void
}

type Callable = (...args: unknown[]) => unknown

const FILE_QUESTIONS: Readonly<Record<string, Question>> = {
  readFile: 'contents',
  open: 'contents',
  openAsBlob: 'contents',
  createReadStream: 'contents',
  stat: 'contents',
  lstat: 'contents',
  access: 'kind',
  exists: 'kind',
  readdir: 'entries',
  opendir: 'entries',
  realpath: 'target',
  readlink: 'target',
}

/** A function, so that a run which only verifies facts need not load these modules. */
const untraceableCalls = (): readonly (readonly [object, ...string[]])[] => [
  [
    process.getBuiltinModule('node:child_process'),
    'spawn',
    'spawnSync',
    'exec',
    'execSync',
    'execFile',
    'execFileSync',
    'fork',
  ],
  [process.getBuiltinModule('node:worker_threads'), 'Worker'],
  [process, 'dlopen'],
  [process.getBuiltinModule('node:net').Socket.prototype, 'connect'],
  [fs, 'glob', 'globSync'],
  [fs.promises, 'glob'],
]

/** Tells `listener` of everything that code in this thread learns from outside it, from now on. */
export function intercept(listener: Listener): void {
  interceptFiles(listener)
  interceptFailedRequires(listener)
  interceptVariables((question, subject) => listener.asks(question, subject))
  for (const [owner, ...names] of untraceableCalls()) {
    for (const name of names) announce(owner, name, () => listener.readsUntracked())
  }
  for (const name of ['register', 'registerHooks'])
    announce(Module, name, () => listener.addsHooks())
  announce(Module.prototype, '_compile', ([, file]) => listener.compiles(file as string))
  syncBuiltinESMExports()
}

function interceptFiles(listener: Listener): void {
  const reading = (question: Question) => (original: Callable, self: unknown, args: unknown[]) => {
    const path = pathIn(args[0])
    if ((args[1] as { recursive?: boolean } | undefined)?.recursive) listener.readsUntracked()
    if (path !== undefined) listener.asks(question, path)
    return original.apply(self, args)
  }
  wrap(fs.realpath, 'native', { apply: reading('target') })
  wrap(fs.realpathSync, 'native', { apply: reading('target') })
  for (const [name, question] of Object.entries(FILE_QUESTIONS)) {
    const isStat = name.endsWith('stat')
    wrap(fs, name, { apply: reading(question) })
    wrap(fs.promises, name, { apply: reading(question) })
    wrap(fs, `${name}Sync`, { apply: isStat ? statting : reading(question) })
  }

  /** Resolvers ask this of every import. Editing that file matters only if its size or age is used. */
  function statting(original: Callable, self: unknown, args: unknown[]): unknown {
    const stats = reading('kind')(original, self, args) as Stats | undefined
    const path = pathIn(args[0])
    if (!stats || path === undefined) return stats
    return new Proxy(stats, {
      get(target, key) {
        if (typeof key === 'string' && /^size|time/.test(key)) listener.asks('contents', path)
        return Reflect.get(target, key) as unknown
      },
    })
  }
}

/** `require` looks for files without `fs`. What it finds is read or resolved later, but not what it misses. */
function interceptFailedRequires(listener: Listener): void {
  wrap(Module, '_resolveFilename', {
    apply(original, self, args: [string, { filename?: string | null } | undefined]) {
      try {
        return original.apply(self, args)
      } catch (error) {
        const [request, parent] = args
        const from = parent?.filename ? dirname(parent.filename) : process.cwd()
        if (isPathSpecifier(request)) listener.asks('entries', dirname(resolve(from, request)))
        else
          for (const dir of ancestors(from))
            listener.asks('kind', join(dir, 'node_modules', request))
        throw error
      }
    },
  })
}

/** Calls `before` whenever a function is called or a class is constructed. */
function announce(owner: object, name: string, before: (args: unknown[]) => void): void {
  wrap(owner, name, {
    apply(original, self, args: unknown[]) {
      before(args)
      return original.apply(self, args)
    },
    construct(original, args: unknown[], subclass) {
      before(args)
      return Reflect.construct(original, args, subclass) as object
    },
  })
}

/** A proxy keeps what hangs on the function, such as `native` and the form for `promisify`. */
function wrap(owner: object, name: string, handler: ProxyHandler<Callable>): void {
  const original = Reflect.get(owner, name) as unknown
  if (typeof original === 'function')
    Reflect.set(owner, name, new Proxy(original as Callable, handler))
}

function pathIn(argument: unknown): string | undefined {
  if (argument instanceof URL)
    return argument.protocol === 'file:' ? fileURLToPath(argument) : undefined
  return typeof argument === 'string' || Buffer.isBuffer(argument)
    ? resolve(String(argument))
    : undefined
}
