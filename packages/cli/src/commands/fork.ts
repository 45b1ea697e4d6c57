import { basename, join, relative, resolve } from 'node:path'
import { ConfiguratorError, Files } from '@configurator/core'
import { loadAdapters } from '../adapters.ts'
import type { Arguments, ExitCode } from '../command.ts'
import { fullCopy, thinLayer } from '../fork/contents.ts'
import { checkPackageName, scaffold } from '../fork/scaffold.ts'
import { findSource } from '../fork/source.ts'
import { writePackage } from '../fork/write-package.ts'
import { print } from '../output.ts'
import { invalidFlag, wrongOperands } from '../usage-errors.ts'

/** @throws `FORK_REFUSED`, `FILE_UNWRITABLE`, and the errors of a preset */
export async function fork({ operands, switches, values }: Arguments): Promise<ExitCode> {
  const [specifier, target, extra] = operands
  if (!specifier || !target || extra !== undefined)
    throw wrongOperands('fork', 'needs a preset and a directory')
  const cwd = process.cwd()
  const dir = resolve(target)
  const files = new Files()
  const source = findSource(files, specifier.trim(), cwd)

  const name = checkPackageName('fork', values.get('name') ?? basename(dir))
  if (source.isPackaged && name === source.owner?.manifest.name) {
    throw invalidFlag('fork', 'name', 'needs a name other than that of the original')
  }
  if (files.kind(dir) === 'file' || files.list(dir)?.length) {
    throw new ConfiguratorError(
      'FORK_REFUSED',
      'This exists already, and is not an empty directory.',
      {
        file: dir,
        fix: 'Name a new directory.',
      },
    )
  }

  const contents = switches.has('extend')
    ? thinLayer(files, source, await loadAdapters())
    : fullCopy(files, source)
  const written = scaffold(name, source, contents)
  const isDry = switches.has('dry-run')
  if (!isDry) writePackage(dir, written)
  for (const path of [...written.keys()].sort())
    print(`${isDry ? 'Would write' : 'Wrote'} ${relative(cwd, join(dir, path))}`)
  if (!isDry)
    print(
      `\nEdit config/, then publish it, or make one file of it with \`configurator pack\`. In a project: configurator use ${name}`,
    )
  return 0
}
