import { dirname } from 'node:path'
import { ConfiguratorError, type FormatSettings, type Resolver } from '@configurator/core'
import { formatFailed } from '@configurator/core/kit'
import { plan } from './plan.ts'

/**
 * `text` as `check` wants to find it in `file`, which need not exist.
 * @throws `FORMAT_FAILED`, and what `plan` throws
 */
export async function format(
  resolver: Resolver,
  file: string,
  text: string,
  { cwd, options }: FormatSettings = { cwd: dirname(file) },
): Promise<string | undefined> {
  const job = await plan(resolver, cwd, file, options ?? {})
  try {
    return await job?.stock.format(text, job.options)
  } catch (error) {
    const { message, line } = formatFailed(file, error)
    throw new ConfiguratorError('FORMAT_FAILED', message, {
      file,
      line,
      fix: 'The text was left as it is.',
    })
  }
}
