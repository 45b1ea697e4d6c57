import { join } from 'node:path'
import {
  ConfiguratorError,
  findBelow,
  type Adapter,
  type Project,
  type Resolver,
} from '@configurator/core'
import { surveyBelow } from '@configurator/core/kit'

/**
 * The project of a directory and every project beneath that which a tool would reach, outermost first.
 * @throws `NO_FIELD`, and the errors of the field
 */
export async function projectsAround(
  resolver: Resolver,
  adapters: readonly Adapter[],
  cwd: string,
): Promise<Project[]> {
  const projectAt = (dir: string): Project | undefined =>
    resolver.projectOf(join(dir, 'package.json'))
  const top = projectAt(cwd)?.dir ?? cwd
  await surveyBelow(resolver, adapters, top)
  const dirs = [top, ...findBelow(resolver, top, ['package.json'])]
  const projects = [...new Set(dirs.flatMap((dir) => projectAt(dir) ?? []))]
  if (projects.length > 0) return projects
  throw new ConfiguratorError('NO_FIELD', 'No package.json here, above or below names a preset.', {
    file: cwd,
    fix: 'Install a preset and name it in package.json: "configurator": "<the preset>".',
  })
}
