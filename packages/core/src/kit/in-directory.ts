import { AsyncLocalStorage } from 'node:async_hooks'

let directory: AsyncLocalStorage<string> | undefined

/**
 * Runs `action` with `process.cwd()` giving `dir`, so that configs and plugins which look for the
 * project there find it from anywhere. A thread cannot change directory, and a server must not.
 */
export function inDirectory<T>(dir: string, action: () => T): T {
  if (dir === process.cwd()) return action()
  if (!directory) {
    const real = process.cwd.bind(process)
    directory = new AsyncLocalStorage()
    process.cwd = () => directory?.getStore() ?? real()
  }
  return directory.run(dir, action)
}
