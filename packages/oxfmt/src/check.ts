import { resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { ConfiguratorError, type Finding } from '@configurator/core'
import { runOnFiles, type ProjectResult, type Setup } from '@configurator/core/kit'
import { configFile, refuseConfig } from './config.ts'

/** A message, and beneath it the place, as in `,-[src/a.js:1:7]`. Or else it ends in `[src/a.css]`. */
const ERROR = /^ {2}[x×] ([^]*?)(?:\n\s+(?:,-|╭─)\[(.+):(\d+):(\d+)\]$|\s*\|? \[(\S.*)\]$)/gm

export function errorsIn(dir: string, stderr: string): Finding[] {
  return [...stripVTControlCharacters(stderr).matchAll(ERROR)].map(
    ([, message = '', path, line, column, other = '']) => ({
      file: resolve(dir, path ?? other),
      severity: 'error',
      message: `Cannot format this file: ${message.split('\n')[0]}`,
      ...(path && { line: Number(line), column: Number(column) }),
      fixable: false,
    }),
  )
}

export async function checkProject(setup: Setup, files: readonly string[]): Promise<ProjectResult> {
  const args = [
    `--config=${configFile(setup)}`,
    '--list-different',
    '--no-error-on-unmatched-pattern',
  ]
  const findings = (await runOnFiles(setup, args, files)).flatMap((output) => {
    refuseConfig(setup, output)
    const unformatted = output.stdout
      .split(/\r?\n/)
      .filter(Boolean)
      .map((path): Finding => ({
        file: resolve(setup.dir, path),
        severity: 'error',
        message: 'Not formatted.',
        fixable: true,
      }))
    const errors = errorsIn(setup.dir, output.stderr)
    // It exits with 1 for a file that differs, and with 2 for one that it cannot format.
    if (output.code === 0 || (output.code === 1 ? unformatted : errors).length > 0)
      return [...unformatted, ...errors]
    const fix = 'Run `configurator oxfmt --check` to see its whole report.'
    throw new ConfiguratorError('TOOL_FAILED', `oxfmt failed: ${output.stderr.trim()}`, {
      file: setup.dir,
      fix,
    })
  })
  // These two are formatted only on request.
  const isOff = (file: string): boolean =>
    ['svelte', 'astro'].some((kind) => file.endsWith(`.${kind}`) && !setup.config[kind])
  return { findings, checked: files.filter((file) => !isOff(file)) }
}
