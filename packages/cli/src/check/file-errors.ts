import { isConfiguratorError, type ConfiguratorError } from '@configurator/core'

/** A tool that fails on this many files is broken, and the files are not at fault. */
const MAX_CRASHES = 10
const ABOUT_ONE_FILE = new Set([
  'FILE_CHANGED',
  'FILE_UNREADABLE',
  'FILE_UNWRITABLE',
  'TOOL_FAILED',
])

/** The files that one tool could not read, check or write, each with the reason. */
export class FileErrors {
  readonly byFile = new Map<string, ConfiguratorError>()
  readonly #skipsFailedFiles: boolean
  #crashes = 0

  constructor(skipsFailedFiles = false) {
    this.#skipsFailedFiles = skipsFailedFiles
  }

  /** Tries the files, and again without any that an error is about. */
  async around<T>(
    files: readonly string[],
    attempt: (files: readonly string[]) => Promise<T>,
  ): Promise<T> {
    for (let rest = files; ;) {
      try {
        return await attempt(rest)
      } catch (error) {
        if (
          !this.#skipsFailedFiles ||
          !isConfiguratorError(error) ||
          !ABOUT_ONE_FILE.has(error.code)
        )
          throw error
        const { file, code } = error
        if (file === undefined || !rest.includes(file)) throw error
        if (code === 'TOOL_FAILED' && ++this.#crashes === MAX_CRASHES) throw this.crash ?? error
        this.byFile.set(file, error)
        rest = rest.filter((one) => one !== file)
      }
    }
  }

  /** The first time that the tool itself failed over a file. */
  get crash(): ConfiguratorError | undefined {
    return [...this.byFile.values()].find(({ code }) => code === 'TOOL_FAILED')
  }
}
