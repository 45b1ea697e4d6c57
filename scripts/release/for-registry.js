import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { create, extract } from 'tar'
import { editManifest } from '../copy-example.js'
import { readManifest } from '../workspace.js'

/**
 * The tarball that a registry gets, in `destination` if it differs. There a preset for ESLint depends
 * on the drop-ins in place of the stock tools, so that what a package manager hoists honours the
 * field. A tarball that is installed by path must not, as that would send a request for our scope.
 */
export function forRegistry(tarball, destination) {
  if (!basename(tarball).startsWith('configurator-preset-')) return tarball
  const cwd = mkdtempSync(join(tmpdir(), 'configurator-pack-'))
  try {
    extract({ file: tarball, cwd, sync: true })
    const { dependencies } = readManifest(join(cwd, 'package'))
    if (!dependencies.eslint) return tarball
    const ranges = { eslint: dependencies.eslint, prettier: dependencies.prettier ?? '^3.0.0' }
    // Of two equal aliases Yarn 1 keeps one, and then warns that the plugins beside the other lack a peer.
    const isOnAnother = Object.keys(dependencies).some((name) => name.includes('/preset-'))
    for (const [tool, range] of Object.entries(ranges))
      dependencies[tool] =
        `npm:@configurator/${tool}-drop-in@${isOnAnother ? range.replace(/\.0$/, '.x') : range}`
    editManifest(join(cwd, 'package'), { dependencies })
    const file = join(destination, `registry-${basename(tarball)}`)
    create({ file, cwd, sync: true, gzip: true, portable: true }, ['package'])
    return file
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}
