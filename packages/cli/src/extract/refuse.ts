import { ConfiguratorError } from '@configurator/core'

export function cannotExtract(problem: string, file: string, fix: string): ConfiguratorError {
  return new ConfiguratorError('EXTRACT_REFUSED', problem, {
    file,
    fix: `${fix} Nothing was changed.`,
  })
}
