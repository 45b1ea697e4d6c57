// Built into one file that `eject` copies into the project, so it may import nothing else of ours.
import type { Linter } from 'eslint'
import { repairParser } from '../compat/parsers.ts'
import { repairPlugin } from '../compat/plugins.ts'
import type { LazyModule } from '../modules/lazy-module.ts'
import { standIns } from '../origins.ts'
import type { Parser } from '../types.ts'

export { oldMessages } from '../compat/messages.ts'
export { repairParser, repairPlugin }

/** Old rules load the parser again, by its path, to read the files that a file imports. */
export function parserAt(file: string, parser: Parser): Parser {
  standIns.set(parser, { module: { file } as LazyModule, keys: [] })
  return parser
}

/** What `repairFlatBlocks` does, for a config that is imported whole. */
export function repairConfigs(configs: readonly Linter.Config[]): Linter.Config[] {
  return configs.map((config) => {
    const { plugins, languageOptions } = config
    const parser = languageOptions?.parser as Parser | undefined
    const repaired = Object.entries(plugins ?? {}).map(
      ([key, one]) => [key, repairPlugin(one)] as const,
    )
    return {
      ...config,
      ...(plugins && { plugins: Object.fromEntries(repaired) }),
      ...(parser && { languageOptions: { ...languageOptions, parser: repairParser(parser) } }),
    }
  })
}
