import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { succeed } from '../../support/run.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { remove, repo, write } from '../../support/tree.js'

const CACHE = join(repo, 'node_modules', '.cache', 'test-tools')

/**
 * The directory of a package that is too heavy for the root's devDependencies, all of which an
 * install from a git URL pays for. It is installed on first use and kept for later runs.
 */
export async function externalTool(name, version) {
  return join(await externalTools({ [name]: version }), name)
}

/**
 * The same for several packages in one install, whose node_modules is returned. Those in `bare` are
 * unpacked there with none of their own dependencies.
 */
export function externalTools(dependencies, bare = {}) {
  const specs = specsOf({ ...dependencies, ...bare })
  const hash = createHash('sha256').update(specs.join()).digest('hex').slice(0, 8)
  const id = specs[0].replace('/', '+') + (specs.length > 1 ? `+${hash}` : '')
  const home = join(CACHE, id)
  return oncePerRun(id, async () => {
    if (!existsSync(home)) await installInto(home, dependencies, bare)
    return join(home, 'node_modules')
  })
}

const specsOf = (versions) => Object.entries(versions).map((entry) => entry.join('@'))

/** `home` appears only when it is complete, so an interrupted run leaves nothing to trip over. */
async function installInto(home, dependencies, bare) {
  mkdirSync(CACHE, { recursive: true })
  const cwd = write(mkdtempSync(`${home}.part-`), { 'package.json': { dependencies } })
  try {
    const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts']
    await succeed('npm', ['install', ...flags], { cwd })
    for (const [name, version] of Object.entries(bare)) {
      await succeed('npm', ['pack', `${name}@${version}`, ...flags], { cwd })
      const tarball = readdirSync(cwd).find((file) => file.endsWith(`-${version}.tgz`))
      await succeed('tar', ['-xzf', tarball], { cwd })
      renameSync(join(cwd, 'package'), join(cwd, 'node_modules', name))
    }
    if (!existsSync(home)) renameSync(cwd, home)
  } finally {
    remove(cwd)
  }
}
