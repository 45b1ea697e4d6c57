import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  ancestorsInRepository,
  findPackage,
  isConfiguratorError,
  isPointer,
  writeAtomic,
  type Resolver,
} from '@configurator/core'
import { cacheDirOf } from '@configurator/core/kit'
import type { Outcome } from './outcome.ts'

/** What a package manager leaves where it has installed. */
const INSTALLED = [
  'node_modules/.package-lock.json',
  'node_modules/.modules.yaml',
  'node_modules/.yarn-integrity',
  'node_modules/.yarn-state.yml',
  '.pnp.cjs',
  'bun.lock',
]

/** Says, once for each installation, that editors would run a tool without the preset. */
export function noteEditors(resolver: Resolver, cwd: string, outcomes: readonly Outcome[]): void {
  const { files } = resolver
  const project = process.env.CI ? undefined : resolver.projectOf(join(cwd, 'package.json'))
  if (!project) return
  const dirs = [...ancestorsInRepository(files, project.dir)]
  const lacking = outcomes.filter(({ adapter: { tool, editorSetup: setup }, checked }) => {
    if (
      !setup ||
      checked.length === 0 ||
      !resolver.layersOf(project.manifest, tool)?.presets.length
    )
      return false
    const hasPointer = (dir: string): boolean =>
      files
        .find(
          dir,
          ['mjs', 'js', 'ts'].map((suffix) => `${setup.name}.config.${suffix}`),
        )
        .some((file) => isPointer(files, file, setup.adapter))
    return (
      findPackage(files, setup.name, project.dir)?.manifest.name !== setup.dropIn &&
      !dirs.some(hasPointer)
    )
  })
  if (
    lacking.length === 0 ||
    !dirs.some((dir) => INSTALLED.some((name) => existsSync(join(dir, name))))
  )
    return
  const record = join(project.dir, cacheDirOf(project.dir, 'editors'), '.gitignore')
  if (existsSync(record)) return
  try {
    writeAtomic(record, '*\n')
  } catch (error) {
    // Where nothing can be written, nobody is editing.
    if (isConfiguratorError(error)) return
    throw error
  }
  const titles = lacking.map(({ adapter }) => adapter.title).join(' and ')
  resolver.warn(
    `Editors run ${titles} without the preset. \`configurator init\` sets them up. This is said once.`,
  )
}
