import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { writeAtomic, type CheckRequest, type CheckResult, type Finding } from '@configurator/core'
import { formatFailed, notFormatted, notUtf8 } from '@configurator/core/kit'
import { plan, type Job } from './plan.ts'

/** Prettier's output is not always stable at once, and a second `--fix` should change nothing. */
const MAX_PASSES = 4

/**
 * Checks the layout of the files that Prettier is configured for and has a parser for.
 * @throws `FILE_UNWRITABLE`, and what `plan` throws
 */
export async function check(request: CheckRequest): Promise<CheckResult> {
  const { resolver, cwd, files, fix, onProgress, read = readFileSync } = request
  // All configuration is read first, so that a broken preset stops the run before any write.
  const jobs: Job[] = []
  for (const file of files) {
    const job = await plan(resolver, cwd, file)
    if (job) jobs.push(job)
    else onProgress(1)
  }

  const findings: Finding[] = []
  const fixed: string[] = []
  for (const job of jobs) {
    const { finding, output } = await examine(job, read, fix)
    if (finding) findings.push(finding)
    if (output !== undefined) {
      writeAtomic(job.file, output)
      fixed.push(job.file)
    }
    onProgress(1)
  }
  return { checked: jobs.map(({ file }) => file), findings, fixed }
}

async function examine(
  { file, stock, options }: Job,
  read: (file: string) => Buffer,
  fix: boolean,
): Promise<{ finding?: Finding; output?: string }> {
  try {
    const bytes = read(file)
    // UTF-16 with no byte-order mark can pass for UTF-8, but for its zero bytes.
    if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) return { finding: notUtf8(file) }
    const text = bytes.toString('utf8')
    let output = await stock.format(text, options)
    if (output === text) return {}
    if (!fix) return { finding: notFormatted(file, text, output) }
    for (let pass = 1; ; pass += 1) {
      const next = await stock.format(output, options)
      if (next === output) return { output }
      if (pass === MAX_PASSES) return { output, finding: notFormatted(file, output, next) }
      output = next
    }
  } catch (error) {
    return { finding: formatFailed(file, error) }
  }
}
