import { readdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { tarballs } from './support/install.js'
import { succeed } from '../support/run.js'
import { publishablePackages, root } from '../../scripts/workspace.js'

const TESTS = /\.(test|spec)\.|(^|\/)(tests?|__tests__|__snapshots__|fixtures)\//

const targets = (value = {}) =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(targets)

/** The files of a package's tarball, apart from a stock tool that it bundles. */
async function packed({ name }) {
  const listing = await succeed('tar', ['-tzf', (await tarballs())[name]])
  return listing
    .split(/\r?\n/)
    .map((line) => line.replace(/^package\//, ''))
    .filter((file) => !file.startsWith('node_modules/'))
}

test.each(publishablePackages())(
  '$path packs its licence and entry points, and no tests',
  async ({ manifest }) => {
    const files = await packed(manifest)

    const entryPoints = targets([manifest.bin, manifest.exports])
      .filter((target) => !target.includes('*'))
      .map((target) => posix.normalize(target))
    expect(files).toEqual(expect.arrayContaining(['LICENSE', ...entryPoints]))
    expect(files.filter((file) => TESTS.test(file))).toEqual([])
  },
)

test.each(publishablePackages().filter(({ path }) => path.startsWith('presets/')))(
  '$path packs the whole of config/, dotfiles included',
  async ({ path, manifest }) => {
    const expected = readdirSync(join(root, path, 'config'), { recursive: true })
      .map((file) => `config/${file.replaceAll('\\', '/')}`)
      .filter((file) => statSync(join(root, path, file)).isFile())

    expect(expected).toContainEqual(expect.stringMatching(/^config\/\./))
    expect(await packed(manifest)).toEqual(expect.arrayContaining(expected))
  },
)
