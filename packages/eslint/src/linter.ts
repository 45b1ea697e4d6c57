import { dirname } from 'node:path'
import type { ESLint, Linter, Rule } from 'eslint'
import {
  ancestors,
  isConfiguratorError,
  isInside,
  parseData,
  type Resolver,
  type TypesKey,
} from '@configurator/core'
import { inDirectory } from '@configurator/core/kit'
import { crashed } from './crashed.ts'
import { loadEslint } from './load-eslint.ts'
import type { ProgramWatch } from './programs/program-watch.ts'
import { findSources } from './sources.ts'
import { suppress, SUPPRESSIONS, unfixedRules, type Result } from './suppressions.ts'
import { findEslint } from './tool.ts'

const PROBE = 'configurator-probe/probe'

/** `types` is there for a file that was linted under a watch: see `TypeDependencies`. */
type Report = Result & { readonly types?: TypesKey | null | undefined }

/**
 * The linter for a file, on the copy of ESLint that serves it. It lasts as long as the resolver.
 * @throws `TOOL_NOT_INSTALLED`, `SEAM_MOVED`
 */
export function linterFor(resolver: Resolver, cwd: string, file: string): TextLinter {
  const { dir, version } = findEslint(resolver, dirname(file))
  const home = resolver.memo(`eslint:home\0${dirname(file)}`, () => homeOf(resolver, file)) ?? cwd
  // The look-up is one for each copy of ESLint, and the last caller may have had another resolver.
  const { ESLint } = loadEslint(resolver, dir)
  return resolver.memo(
    `eslint:linter\0${dir}\0${home}`,
    () => new TextLinter(resolver, home, { dir, version, Engine: ESLint }),
  )
}

/** Where a person would run ESLint for a file, so that its result is the same from anywhere. */
function homeOf(resolver: Resolver, file: string): string | undefined {
  const sources = findSources(resolver, dirname(file))
  if (!sources) return undefined
  const top = sources.flat === undefined ? sources.project.dir : dirname(sources.flat)
  const withSuppressions = [...ancestors(dirname(file))].find(
    (dir) =>
      isInside(sources.project.dir, dir) && resolver.files.find(dir, [SUPPRESSIONS]).length > 0,
  )
  return withSuppressions ?? top
}

interface Copy {
  readonly dir: string
  readonly version: string
  readonly Engine: typeof ESLint
}

class TextLinter {
  /** Whether a parser has built a program, in which each text stays for other files to import. */
  hasSeenTypes = false
  readonly #resolver: Resolver
  readonly #cwd: string
  readonly #copy: Copy
  readonly #eslint: ESLint
  readonly #suppressions: unknown
  #fix: (message: Linter.LintMessage) => boolean = () => false
  #watch: ProgramWatch | undefined

  constructor(resolver: Resolver, cwd: string, copy: Copy) {
    this.#resolver = resolver
    this.#cwd = cwd
    this.#copy = copy
    // The `eslint` command applies this file by itself. The API does only from ESLint 10.1 on.
    const [listed] = resolver.files.find(cwd, [SUPPRESSIONS])
    this.#suppressions = listed && parseData(resolver.files.text(listed) ?? '', 'json', listed)

    const probe: Rule.RuleModule = {
      create: (context) => {
        if ((context.sourceCode.parserServices as { program?: unknown } | undefined)?.program)
          this.hasSeenTypes = true
        this.#watch?.rulesStart(context)
        return {}
      },
    }
    this.#eslint = new copy.Engine({
      cwd,
      warnIgnored: false,
      // A function, so that one instance and its configs serve both checking and fixing.
      fix: (message) => this.#fix(message),
      // Rules are created in the order in which they are first named, and the probe has to be first.
      baseConfig: { rules: { [PROBE]: 'warn' } },
      overrideConfig: {
        plugins: { 'configurator-probe': { rules: { probe } } },
        rules: { [PROBE]: 'warn' },
      },
    })
  }

  /**
   * Lints one file at a time. `source` is not called for a file that is ignored or has no config.
   * @throws `TOOL_FAILED`, and what `resolveConfig` throws
   */
  async lint(
    filePath: string,
    source: () => { text: string; fix: boolean },
    watch?: ProgramWatch,
  ): Promise<Report | undefined> {
    try {
      if (await inDirectory(this.#cwd, () => this.#eslint.isPathIgnored(filePath))) return undefined
      const { text, fix } = source()
      const unfixed = this.#suppressions
        ? unfixedRules(this.#copy.dir, this.#cwd, filePath, this.#suppressions)
        : undefined
      this.#fix = ({ ruleId }) => fix && !unfixed?.has(ruleId)
      const lint = (): Promise<ESLint.LintResult[]> =>
        inDirectory(this.#cwd, () => this.#eslint.lintText(text, { filePath }))
      this.#watch = watch
      const config = watch && (await this.#eslint.calculateConfigForFile(filePath))
      const [[result], types] = config
        ? await watch.around(filePath, config, PROBE, lint)
        : [await lint()]
      if (!result) return undefined
      if (!this.#suppressions) return { ...result, types }
      return { ...suppress(this.#copy.dir, this.#cwd, result, this.#suppressions), types }
    } catch (cause) {
      if (isConfiguratorError(cause)) throw cause
      // If it is the config that failed, `cause` says so already.
      const config = (await this.#eslint
        .calculateConfigForFile(filePath)
        .catch(() => undefined)) as Linter.Config | undefined
      throw crashed(this.#resolver.files, this.#copy.version, filePath, cause, config?.plugins)
    }
  }

  /** The page of each rule that has a message in a result of `lint`. */
  urlsIn(result: Result): Map<string | null, string | undefined> {
    if (result.messages.length === 0) return new Map()
    const metas = this.#eslint.getRulesMetaForResults([{ ...result, suppressedMessages: [] }])
    // A rule need not have a `meta`.
    return new Map(Object.entries(metas).map(([id, meta]) => [id, meta?.docs?.url]))
  }

  /** For a file that was not linted: whether no config is for its kind, as against its being ignored. */
  async isUncovered(filePath: string): Promise<boolean> {
    const [result] = await this.#eslint.lintText('', { filePath, warnIgnored: true })
    return result?.messages[0]?.message.includes('no matching configuration') ?? false
  }
}
