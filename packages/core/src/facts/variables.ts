import type { Question } from './fact.ts'

/**
 * The `debug` package lists the environment as it loads, to set the style of its log. ESLint loads
 * it, so counting that would tie every result to the names of all variables.
 */
const DEBUG_PACKAGE = /[\\/]node_modules[\\/]debug[\\/]/

/** Tells `asks` of each use of `process.env` in this thread, before it is answered. */
export function interceptVariables(asks: (question: Question, subject: string) => void): void {
  /** `Object.keys` goes on to test each name that it has listed, and learns no value by that. */
  let listed = new Set<string | symbol>()
  function asking<T>(key: string | symbol, answer: () => T): T {
    if (typeof key === 'string') asks('variable', key)
    return answer()
  }
  function ownKeys(target: NodeJS.ProcessEnv): (string | symbol)[] {
    if (!DEBUG_PACKAGE.test(callerOf(ownKeys))) asks('environment', '')
    listed = new Set(Reflect.ownKeys(target))
    return [...listed]
  }
  const traced = new Proxy(process.env, {
    ownKeys,
    get: (target, key) => asking(key, (): unknown => Reflect.get(target, key)),
    has: (target, key) => asking(key, () => Reflect.has(target, key)),
    getOwnPropertyDescriptor(target, key) {
      const describe = (): PropertyDescriptor | undefined =>
        Reflect.getOwnPropertyDescriptor(target, key)
      return listed.delete(key) ? describe() : asking(key, describe)
    },
    // Its value from before counts, as that is what the next run will be able to compare.
    set: (target, key, value) => asking(key, () => Reflect.set(target, key, value)),
    deleteProperty: (target, key) => asking(key, () => Reflect.deleteProperty(target, key)),
  })
  Reflect.set(process, 'env', traced)
}

/** The nearest frame of the stack that has a place in a file. */
function callerOf(callee: (...args: never[]) => unknown): string {
  const holder: { stack?: unknown } = {}
  Error.captureStackTrace(holder, callee)
  return /^.*:\d+:\d+\)?$/m.exec(String(holder.stack))?.[0] ?? ''
}
