import type { Linter } from 'eslint'
import { ConfiguratorError, type Files } from '@configurator/core'
import { standIns } from '../origins.ts'
import type { Parser, Plugin } from '../types.ts'
import { identityOf } from './identity.ts'
import type { LazyModule } from './lazy-module.ts'

const PLUGIN_KEYS = ['rules', 'configs', 'processors', 'languages', 'environments']
const PARSER_KEYS = ['parseForESLint', 'parse']

/** What ESLint gets in place of a plugin. The real one loads when a rule of it is looked up. */
export function standInPlugin(files: Files, module: LazyModule): Plugin {
  let meta: object | undefined
  const plugin = Object.defineProperty({}, 'meta', {
    get: () => (meta ??= identityOf(files, module.file)),
  })
  const load = (): Plugin => {
    const loaded: Plugin = module.load(PLUGIN_KEYS)
    return module.compat?.repairPlugin(loaded) ?? loaded
  }
  for (const key of PLUGIN_KEYS)
    Object.defineProperty(plugin, key, { get: (): unknown => Reflect.get(load(), key) })
  standIns.set(plugin, { module, keys: PLUGIN_KEYS })
  return plugin
}

/** What ESLint gets in place of a parser. The real one loads when a file is parsed. */
export function standInParser(files: Files, module: LazyModule): Linter.Parser {
  const load = (): Parser => {
    const loaded: Parser = module.load(PARSER_KEYS)
    return module.compat?.repairParser(loaded) ?? loaded
  }
  const parseForESLint = (code: string, options: unknown): { ast: unknown } =>
    module.call(() => {
      const parser = load()
      if (parser.parseForESLint) return parser.parseForESLint(code, options)
      if (parser.parse) return { ast: parser.parse(code, options) }
      throw new ConfiguratorError('CONFIG_INVALID', `${module.file} is not a parser.`, {
        file: module.namedBy,
        fix: 'Name a module that exports parse or parseForESLint.',
      })
    })
  // Not enumerable: ESLint reads every property of a parser when another one overrides it.
  let meta: object | undefined
  const standIn = { parseForESLint }
  standIns.set(standIn, { module, keys: PARSER_KEYS })
  return Object.defineProperty(standIn, 'meta', {
    get: () => (meta ??= identityOf(files, module.file)),
  })
}
