import { join } from 'node:path'
import { ancestorsInRepository, ConfiguratorError, type Resolver } from '@configurator/core'

/**
 * The directory whose package.json holds the field that governs `cwd`, or else the nearest one.
 * With `nearest`, a package that only inherits its field counts too.
 * @throws `MANIFEST_MISSING`, and the errors of the field
 */
export function findPackageDir(resolver: Resolver, cwd: string, nearest = false): string {
  const { files } = resolver
  const project = nearest ? undefined : resolver.projectOf(join(cwd, 'package.json'))
  if (project) return project.dir
  for (const dir of ancestorsInRepository(files, cwd)) {
    if (files.kind(join(dir, 'package.json')) === 'file') return dir
  }
  throw new ConfiguratorError('MANIFEST_MISSING', 'There is no package.json here or above.', {
    file: cwd,
    fix: 'Go to the project, or start one with `npm init -y`.',
  })
}
