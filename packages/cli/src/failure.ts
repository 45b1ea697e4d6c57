import { inspect } from 'node:util'
import { isConfiguratorError } from '@configurator/core'
import { printError } from './output.ts'

/** A user's mistake is told in words. Anything else is a bug somewhere, and keeps its stack. */
export function printFailure(error: unknown, subject = 'configurator'): void {
  printError(`${subject}: ${isConfiguratorError(error) ? error.message : inspect(error)}`)
}
