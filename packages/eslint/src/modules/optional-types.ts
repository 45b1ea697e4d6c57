// `eject` copies this file into the project, so it may import nothing but types.
import type { ESLint, Rule } from 'eslint'

interface Services {
  readonly program?: unknown
  /** A parser may know that a finding only reflects a module for which there are no types. */
  readonly isUnfounded?: (ruleId: string, node: unknown) => boolean
}

type Test = (context: Rule.RuleContext) => boolean

/** The files in which a typed rule does not simply go by what the parser gives. */
interface Exceptions {
  /** It is to fail there if it has no types. */
  readonly isRequired?: Test
  /** The types there are of no use to it. */
  readonly isMismatched?: Test
}

/** Whether a rule says that it needs type information. */
export function needsTypes(rule: Rule.RuleModule | undefined): boolean {
  const docs = rule?.meta?.docs as Record<string, unknown> | undefined
  return Boolean(docs?.requiresTypeChecking ?? docs?.requiresTypeInformation)
}

/**
 * A plugin whose rules of these names are skipped where they need types and the parser gives none.
 * Nothing is read from `plugin` before ESLint asks for it.
 */
export function withOptionalTypes(
  plugin: ESLint.Plugin,
  names: readonly string[],
  exceptions: Exceptions = {},
): ESLint.Plugin {
  let rules: object | undefined
  const wrapAll = (): object => {
    const original = plugin.rules ?? {}
    const all = {}
    for (const name of Object.keys(original)) {
      let rule: unknown
      const wrap = (one: unknown): unknown =>
        names.includes(name) && typeof one === 'object'
          ? wrapRule(one as Rule.RuleModule, exceptions)
          : one
      const get = (): unknown => (rule ??= wrap(original[name]))
      Object.defineProperty(all, name, { enumerable: true, get })
    }
    return all
  }
  return Object.create(plugin, { rules: { get: () => (rules ??= wrapAll()) } }) as ESLint.Plugin
}

function wrapRule(
  rule: Rule.RuleModule,
  { isRequired, isMismatched }: Exceptions,
): Rule.RuleModule {
  function create(context: Rule.RuleContext): Rule.RuleListener {
    if (!needsTypes(rule) || isRequired?.(context)) return rule.create(context)
    const { program, isUnfounded } = (context.sourceCode.parserServices ?? {}) as Services
    if (!program) return runUntilItThrows(rule, context)
    if (isMismatched?.(context)) return {}
    if (!isUnfounded) return rule.create(context)
    const report = (finding: Rule.ReportDescriptor): void => {
      if (!('node' in finding && isUnfounded(context.id, finding.node))) context.report(finding)
    }
    return rule.create(Object.create(context, { report: { value: report } }) as Rule.RuleContext)
  }
  return Object.create(rule, { create: { value: create } }) as Rule.RuleModule
}

/**
 * Some typed rules, such as naming-convention, need types only for certain options. So a rule is
 * run, and is stopped at the point where it throws for the lack of them.
 */
function runUntilItThrows(rule: Rule.RuleModule, context: Rule.RuleContext): Rule.RuleListener {
  let hasThrown = false
  function attempt<T>(action: () => T): T | undefined {
    try {
      return hasThrown ? undefined : action()
    } catch {
      hasThrown = true
      return undefined
    }
  }
  const listeners = (attempt(() => rule.create(context)) ?? {}) as Record<
    string,
    (...args: unknown[]) => unknown
  >
  return Object.fromEntries(
    Object.entries(listeners).map(([selector, listener]) => [
      selector,
      (...args: unknown[]) => attempt(() => listener(...args)),
    ]),
  )
}
