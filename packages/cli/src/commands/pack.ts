import { cpSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { ConfiguratorError, Files, readManifest, writeAtomic } from '@configurator/core'
import type { Arguments, ExitCode } from '../command.ts'
import { CLI, tarballName } from '../our-names.ts'
import { print } from '../output.ts'
import { packedFiles } from '../pack/packed-files.ts'
import { packStandalone, unpack } from '../pack/standalone.ts'
import { findInstaller } from '../pipeline/install/installer.ts'
import { tarballsIn } from '../pipeline/plan/local-packages.ts'
import { findOrigin } from '../pipeline/plan/origin.ts'
import { manifestInTarball } from '../pipeline/plan/tarball.ts'
import { wrongOperands } from '../usage-errors.ts'

/** @throws `PACK_REFUSED`, `ORIGIN_UNAVAILABLE`, `FILE_UNWRITABLE` */
export async function pack({ operands, switches, values }: Arguments): Promise<ExitCode> {
  if (operands.length > 1) throw wrongOperands('pack', 'takes one directory')
  const files = new Files()
  const source = resolve(operands[0] ?? '.')
  const isTarball = files.kind(source) === 'file'
  const manifest = isTarball ? manifestInTarball(source) : readManifest(files, source)
  const refuse = (problem: string, fix: string): Error =>
    new ConfiguratorError('PACK_REFUSED', problem, { file: source, fix })
  if (!manifest?.name || !manifest.version)
    throw refuse(
      'There is no package here with a name and a version.',
      'Name a directory that `fork` or `extract` has made.',
    )
  if (manifest.standalone)
    throw refuse('This package is standalone already.', 'Install it as it is.')
  const paths = isTarball ? [] : await packedFiles(source, manifest)
  if (!isTarball && !paths.some((path) => path.startsWith('config/')))
    throw refuse(
      'This package would be packed without a config/.',
      'Name a preset, and list "config" in its "files".',
    )

  const fill = (dir: string): void => {
    if (isTarball) unpack(source, dir)
    // An earlier tarball may lie in the directory.
    for (const path of paths.filter((one) => !/^[^/]*\.tgz$/.test(one)))
      cpSync(join(source, path), join(dir, path))
  }
  const bytes = packStandalone(
    fill,
    isTarball && tarballsIn(files, dirname(source)).has(manifest.name)
      ? dirname(source)
      : ourTarballs(files),
  )
  const file = resolve(values.get('out') ?? '.', tarballName(manifest.name, manifest.version))
  if (file === source)
    throw refuse('The result would replace this tarball.', 'Name another directory with --out.')
  const isDry = switches.has('dry-run')
  if (!isDry) writeAtomic(file, bytes)
  print(`${isDry ? 'Would write' : 'Wrote'} ${relative(process.cwd(), file)}`)
  return 0
}

/** The directory with our plain tarballs. */
function ourTarballs(files: Files): string {
  const origin = findOrigin(files, findInstaller(files, process.cwd()).root)
  if (origin.kind === 'standalone') return origin.tarballs
  const dir =
    'dir' in origin
      ? join(origin.dir, origin.kind === 'checkout' ? 'dist/tarballs' : '')
      : undefined
  if (dir !== undefined && tarballsIn(files, dir).has(CLI)) return dir
  throw new ConfiguratorError(
    'ORIGIN_UNAVAILABLE',
    'This CLI has no tarballs of our packages to put into the preset.',
    {
      fix: 'Run `pnpm run tarballs` in the repository, and install the CLI from dist/standalone/.',
    },
  )
}
