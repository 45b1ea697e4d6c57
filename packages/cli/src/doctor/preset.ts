import { join } from 'node:path'
import {
  isRecord,
  parseData,
  Resolver,
  runChecks,
  type Adapter,
  type Problem,
  type Project,
  type Reference,
  type ResolverOptions,
} from '@configurator/core'
import { dependenciesAreDeclared, unpublishedDependencies } from './dependencies.ts'
import { filesArePacked } from './packing.ts'
import { requestFor } from './project.ts'
import { ownFilesIn, withImports } from './references.ts'
import type { PresetSource } from './subjects.ts'
import { unreadFiles } from './unread-files.ts'

/** Sees every file as part of one project that names a preset and has no settings of its own. */
class TrialResolver extends Resolver {
  readonly project: Project

  constructor(root: string, options: ResolverOptions) {
    super(options)
    const dir = join(root, 'configurator-trial')
    const field = new Map([['default', [root]]])
    this.project = { dir, manifest: join(dir, 'package.json'), field }
  }

  override projectOf(): Project {
    return this.project
  }
}

/**
 * Loads a preset as a user's project would, then checks that its package ships all that was needed.
 */
export async function examinePreset(
  adapters: readonly Adapter[],
  { root, packageDir }: PresetSource,
  options: ResolverOptions,
): Promise<Problem[]> {
  const resolver = new TrialResolver(root, options)
  const { files, project } = resolver
  const configDir = join(root, 'config')
  const named: Reference[] = []

  const loads = (adapter: Adapter) => async (): Promise<readonly Problem[]> => {
    const preset = resolver.layersOf(project.manifest, adapter.tool)?.presets.at(-1)
    const request = { ...requestFor({ resolver, adapters, project }), preset }
    const { problems = [], references = [] } = (await adapter.diagnose?.(request)) ?? {}
    named.push(...references)
    return problems
  }
  function parents(): Reference[] {
    const namedBy = join(configDir, 'preset.json')
    const data = parseData(files.text(namedBy) ?? '', 'jsonc', namedBy)
    return [isRecord(data) ? data.extends : []].flat().flatMap((specifier): Reference[] => {
      if (typeof specifier !== 'string') return []
      if (!specifier.startsWith('.')) return [{ namedBy, specifier }]
      return ownFilesIn(files, join(root, specifier, 'config')).map((file) => ({ namedBy, file }))
    })
  }
  function shipsWhole(): Promise<Problem[]> {
    const contents = ownFilesIn(files, configDir)
    const references = withImports(files, packageDir, contents, [...parents(), ...named])
    const subject = { files, packageDir, contents, references }
    for (const warning of unpublishedDependencies(subject)) resolver.warn(warning)
    return runChecks([dependenciesAreDeclared, filesArePacked], subject)
  }

  const allIsRead = (): Problem[] => unreadFiles(files, adapters, configDir)

  const problems = await runChecks([...adapters.map(loads), shipsWhole, allIsRead], undefined)
  // The imaginary project has no files, and a preset may rightly ask for one such as tsconfig.json.
  const needsFile = ({ problem }: Problem): boolean =>
    problem.includes('ENOENT') && problem.includes(project.dir)
  for (const { problem } of problems.filter(needsFile))
    resolver.warn(`The preset in ${root} reads a file that its projects must have. ${problem}`)
  return problems
    .filter((one) => !needsFile(one))
    .map(({ code, file, line, problem, fix }) =>
      file === project.manifest
        ? { code, file: join(packageDir, 'package.json'), problem, fix }
        : { code, file, line, problem, fix },
    )
}
