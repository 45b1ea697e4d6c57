import { createRequire } from 'node:module'
import type { Rule } from 'eslint'
import { standIns } from '../origins.ts'
import type { Plugin } from '../types.ts'

type Create = Rule.RuleModule['create']

/** Until ESLint 9 a rule could be a bare function, and keep its schema outside `meta`. */
type OldRule = (Rule.RuleModule | Create) & Pick<Rule.RuleModule, 'meta'> & { schema?: object }

const repaired = new WeakMap<Plugin, Plugin>()

/** A plugin whose rules find the API that ESLint 9 and 10 removed. */
export function repairPlugin(plugin: Plugin): Plugin {
  let result = repaired.get(plugin)
  if (!result) {
    const rules = {}
    // Some plugins load each rule on first use.
    for (const id of Object.keys(plugin.rules ?? {})) {
      let rule: Rule.RuleModule | undefined
      const get = (): Rule.RuleModule => (rule ??= repairRule(plugin.rules?.[id] as OldRule))
      Object.defineProperty(rules, id, { enumerable: true, get })
    }
    // Flat config allows no dot in the name of a processor.
    const aliases = Object.entries(plugin.processors ?? {}).map(
      ([name, processor]) => [name.replaceAll('.', '_'), processor] as const,
    )
    result = {
      ...plugin,
      rules,
      processors: { ...Object.fromEntries(aliases), ...plugin.processors },
    }
    repaired.set(plugin, result).set(result, result)
  }
  return result
}

function repairRule(rule: OldRule): Rule.RuleModule {
  const { fixupRule } = createRequire(import.meta.url)('@eslint/compat') as {
    fixupRule: (rule: Rule.RuleModule) => Rule.RuleModule
  }
  const isBare = typeof rule === 'function'
  const create = isBare ? rule : rule.create.bind(rule)
  const fixed = fixupRule({
    // With no schema, a rule used to take any options, and now takes none.
    meta: {
      ...(isBare && { fixable: 'code' }),
      ...rule.meta,
      schema: rule.meta?.schema ?? rule.schema ?? false,
    },
    create: (context) => create(withParser(context)),
  })
  // The repairs are made of JavaScript's API, which the source code of another language lacks.
  return {
    ...fixed,
    create: (context) => ('isESTree' in context.sourceCode ? fixed.create : create)(context),
  }
}

/** What @eslint/compat leaves out, and a rule needs to parse the files that this one imports. */
function withParser(context: Rule.RuleContext): Rule.RuleContext {
  const { ecmaVersion, sourceType, parserOptions, parser } = context.languageOptions
  const options = { ecmaVersion, sourceType, ...(parserOptions as object) }
  const isEspree = !parser || 'latestEcmaVersion' in parser
  return Object.create(context, {
    parserOptions: { value: options },
    // Releases that know flat config take the parser itself where there is no path.
    parserPath: { value: isEspree ? undefined : standIns.get(parser)?.module.file },
  }) as Rule.RuleContext
}
