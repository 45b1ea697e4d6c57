import type { Scope } from 'eslint'
import type { Parser } from '../types.ts'

interface ScopeManager {
  scopes: GlobalScope[]
  addGlobals?: (names: readonly string[]) => void
}

interface GlobalScope extends Pick<Scope.Scope, 'set' | 'variables' | 'through'> {
  implicit?: { variables: Scope.Variable[]; set: Map<string, Scope.Variable> }
}

/** A parser that ESLint 10 can use. */
export function repairParser(parser: Parser): Parser {
  const parse = parser.parseForESLint?.bind(parser)
  if (!parse) return parser
  return {
    ...parser,
    parseForESLint(code, options) {
      const result = withBabelEnv(() => parse(code, withoutGlobalReturn(options)))
      const { scopeManager } = result as { scopeManager?: ScopeManager }
      if (scopeManager) scopeManager.addGlobals ??= (names) => addGlobals(scopeManager, names)
      return result
    },
  }
}

/** ESLint 8 told no parser that a module lies within a function, whatever `env.node` says. */
function withoutGlobalReturn(options: unknown): unknown {
  const { sourceType, ecmaFeatures } = options as { sourceType?: string; ecmaFeatures?: object }
  if (sourceType !== 'module' || !ecmaFeatures) return options
  return { ...(options as object), ecmaFeatures: { ...ecmaFeatures, globalReturn: false } }
}

/** babel-preset-react-app refuses to load without an environment. Each gives the same syntax. */
function withBabelEnv<T>(action: () => T): T {
  const { env } = process
  if (env.BABEL_ENV !== undefined || env.NODE_ENV !== undefined) return action()
  env.NODE_ENV = 'development'
  try {
    return action()
  } finally {
    delete env.NODE_ENV
  }
}

/** ESLint did this itself until version 10: declare the globals, and tie their uses to them. */
function addGlobals({ scopes: [scope] }: ScopeManager, names: readonly string[]): void {
  if (!scope) return
  for (const name of names) {
    if (scope.set.has(name)) continue
    const variable = { name, scope, identifiers: [], references: [], defs: [] }
    scope.set.set(name, variable as unknown as Scope.Variable)
    scope.variables.push(variable as unknown as Scope.Variable)
  }
  scope.through = scope.through.filter((reference) => {
    const variable = scope.set.get(reference.identifier.name)
    if (!variable) return true
    reference.resolved = variable
    variable.references.push(reference)
    return false
  })
  const { implicit } = scope
  if (!implicit) return
  implicit.variables = implicit.variables.filter(({ name }) => !scope.set.has(name))
  for (const name of names) implicit.set.delete(name)
}
