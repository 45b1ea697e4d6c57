import { ConfiguratorError, type Files } from '@configurator/core'
import { blame } from '@configurator/core/kit'

const ESLINT_ITSELF = /^(?:eslint(?:-scope)?|@eslint\/.*)$/
const WHOLE_REPORT = "`configurator eslint` gives ESLint's whole report."

/** What ESLint threw over a file, with the package and the rule at fault. */
export function crashed(
  files: Files,
  version: string,
  file: string,
  cause: unknown,
): ConfiguratorError {
  const message = cause instanceof Error ? cause.message : String(cause)
  const reason = message.replace(/\n(?:Occurred while linting|Rule: ).*/g, '').trim()
  const rule = (cause as { ruleId?: string } | undefined)?.ruleId
  const culprit = blame(files, cause, ESLINT_ITSELF)

  const who = [rule && `The rule "${rule}"`, culprit].filter(Boolean).join(' of ')
  const upgrade = `Replace ${culprit} with a release for ESLint ${version}`
  const fix = [culprit ? upgrade : 'Correct the configuration', rule && `turn "${rule}" off`]
  return new ConfiguratorError(
    'TOOL_FAILED',
    who ? `${who} fails on ESLint ${version}: ${reason}` : reason,
    { file, fix: `${fix.filter(Boolean).join(', or ')}. ${WHOLE_REPORT}`, cause },
  )
}
