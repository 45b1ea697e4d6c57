import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname, join, resolve } from 'node:path'
import { ConfiguratorError, entriesBelow, isInside } from '@configurator/core'
import { spellingOnDisk, type BaseDefinition } from '@configurator/core/kit'
import { findingsIn } from './diagnostics.ts'
import { standIn } from './stand-in.ts'
import { hasSource } from './tsconfig.ts'

/** Files with types of their own, which only a framework's checker can read. */
const COMPONENT = /\.(?:vue|svelte|astro|g[jt]s|marko)$/

/** One run for each tsconfig file: `tsc --build` would miss a change to a file that is only imported. */
export const check: BaseDefinition['check'] = async (setup, part) => {
  const config = standIn(setup.resolver.files, part)
  const [cwd, project] = [
    dirname(part.file),
    part.write('tsconfig.json', JSON.stringify(config, null, 2)),
  ]
  if (!hasSource(config)) return { findings: [] }
  const component = (config.include ?? [])
    .flatMap((glob) => [...entriesBelow(setup.resolver, glob.replace(/[\\/][^\\/]*[*?].*/, ''))])
    .find(({ path }) => COMPONENT.test(path) && !config.exclude?.some((dir) => isInside(dir, path)))
  if (component)
    return {
      findings: [],
      skipped: `${extname(component.path)} files need their framework's checker`,
    }

  const { code, stdout, stderr } = await setup.run(['-p', project, '--pretty', 'false'], { cwd })
  // tsc spells a file as the tsconfig or an import does, which may be in another case.
  const findings = findingsIn(stdout, cwd, project).map((one) => ({
    ...one,
    file: spellingOnDisk(one.file),
  }))
  if (code !== 0 && findings.length === 0) {
    const fix = 'Run `configurator tsc --noEmit` to see its whole report.'
    throw new ConfiguratorError('TOOL_FAILED', `tsc failed: ${stderr}${stdout}`, { file: cwd, fix })
  }
  // After a fault in its options, tsc may stop without a record of its files.
  const record = join(part.home, 'record')
  const { fileNames = [] } = JSON.parse(
    existsSync(record) ? readFileSync(record, 'utf8') : '{}',
  ) as { fileNames?: unknown[] }
  return { findings, checked: fileNames.map((name) => resolve(part.home, String(name))) }
}
