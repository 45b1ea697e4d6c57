// Built into one file that `eject` copies into the project, so it may import nothing else of ours.
import type { Linter } from 'eslint'
import { mendParser } from '../compat/parsers.ts'
import { mendPlugin } from '../compat/plugins.ts'
import type { LazyModule } from '../modules/lazy-module.ts'
import { standIns } from '../origins.ts'
import type { Parser } from '../types.ts'

export { oldMessages } from '../compat/messages.ts'
export { mendParser, mendPlugin }

/** Old rules load the parser again, by its path, to read the files that a file imports. */
export function parserAt(file: string, parser: Parser): Parser {
  standIns.set(parser, { module: { file } as LazyModule, keys: [] })
  return parser
}

/** What `mendFlatBlocks` does, for a config that is imported whole. */
export function mendConfigs(configs: readonly Linter.Config[]): Linter.Config[] {
  return configs.map((config) => {
    const { plugins, languageOptions } = config
    const parser = languageOptions?.parser as Parser | undefined
    const mended = Object.entries(plugins ?? {}).map(
      ([key, one]) => [key, mendPlugin(one)] as const,
    )
    return {
      ...config,
      ...(plugins && { plugins: Object.fromEntries(mended) }),
      ...(parser && { languageOptions: { ...languageOptions, parser: mendParser(parser) } }),
    }
  })
}
