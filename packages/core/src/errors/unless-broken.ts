import { isConfiguratorError } from './errors.ts'

/**
 * The result of `find`, or `undefined` if it meets a broken package.json or preset. That is left to
 * whichever tool needs the file, as all of them may ignore it.
 */
export function unlessBroken<T>(find: () => T): T | undefined {
  try {
    return find()
  } catch (error) {
    if (isConfiguratorError(error)) return undefined
    throw error
  }
}
