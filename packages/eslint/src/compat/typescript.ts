import {
  addCommand,
  ConfiguratorError,
  findPackage,
  readManifest,
  type Files,
} from '@configurator/core'

/**
 * The directory of a TypeScript for a module that was installed with none that it can use. Its
 * open peer range now brings in version 7, so the project may declare another, under any name.
 * @throws `MODULE_NOT_FOUND`. That is Node's code too, so a plugin to which TypeScript is optional
 * goes on without it.
 */
export function fallbackTypeScript(files: Files, projectDir: string, neededBy: string): string {
  const { dependencies, devDependencies } = readManifest(files, projectDir) ?? {}
  const declared = Object.keys({ ...dependencies, ...devDependencies })
  for (const name of ['typescript', ...declared]) {
    const found = findPackage(files, name, projectDir)
    if (found?.manifest.name === 'typescript' && parseInt(found.manifest.version ?? '') < 7)
      return found.dir
  }
  const spec = declared.includes('typescript') ? 'typescript-5@npm:typescript@5' : 'typescript@4'
  throw new ConfiguratorError('MODULE_NOT_FOUND', 'This module needs a TypeScript below 7.', {
    file: neededBy,
    fix: `Run \`${addCommand(files, projectDir, spec)}\`.`,
  })
}
