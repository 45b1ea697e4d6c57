import type { Linter } from 'eslint'
import { ConfiguratorError, type Files } from '@configurator/core'
import { blame } from '@configurator/core/kit'

const ESLINT_ITSELF = /^(?:eslint(?:-scope)?|@eslint\/.*)$/
const NO_PLUGIN = /^(?!.*eslint-plugin)/
const WHOLE_REPORT = "`configurator eslint` gives ESLint's whole report."

/** What ESLint threw over a file, with the package and the rule at fault. */
export function crashed(
  files: Files,
  version: string,
  file: string,
  cause: unknown,
  plugins: Linter.Config['plugins'] = {},
): ConfiguratorError {
  const message = cause instanceof Error ? cause.message : String(cause)
  const reason = message.replace(/\n(?:Occurred while linting|Rule: ).*/g, '').trim()
  const rule = (cause as { ruleId?: string } | undefined)?.ruleId
  // The top of the stack may be in a library that the plugin has called.
  const culprit =
    blame(files, cause, NO_PLUGIN) ?? ownerOf(rule, plugins) ?? blame(files, cause, ESLINT_ITSELF)

  const who = [rule && `The rule "${rule}"`, culprit].filter(Boolean).join(' of ')
  const upgrade = `Replace ${culprit} with a release for ESLint ${version}`
  const fix = [culprit ? upgrade : 'Correct the configuration', rule && `turn "${rule}" off`]
  return new ConfiguratorError(
    'TOOL_FAILED',
    who ? `${who} fails on ESLint ${version}: ${reason}` : reason,
    { file, fix: `${fix.filter(Boolean).join(', or ')}. ${WHOLE_REPORT}`, cause },
  )
}

/** What a rule's plugin calls itself. The stack does not name one that is outside node_modules. */
function ownerOf(
  rule: string | undefined,
  plugins: NonNullable<Linter.Config['plugins']>,
): string | undefined {
  const prefix = Object.keys(plugins).findLast((name) => rule?.startsWith(`${name}/`))
  const { name, version } = plugins[prefix ?? '']?.meta ?? {}
  return name && version ? `${name} ${version}` : undefined
}
