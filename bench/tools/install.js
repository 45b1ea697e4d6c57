// What the suites run is installed by npm on first use, outside the checkout and its lock file.
import { createHash } from 'node:crypto'
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { pack } from '../../scripts/pack.js'
import { readManifest, root, rootPackages } from '../../scripts/workspace.js'
import { run } from '../../test/support/run.js'
import { remove, write } from '../../test/support/tree.js'

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'configurator-bench')

/** A directory that `fill` makes once for each `key`. It appears only when it is complete. */
export async function cached(name, key, fill) {
  const hash = createHash('sha256').update(JSON.stringify(key)).digest('hex').slice(0, 8)
  const dir = join(CACHE, `${name}-${hash}`)
  if (!existsSync(dir)) {
    console.error(`Preparing ${dir}`)
    mkdirSync(CACHE, { recursive: true })
    const part = mkdtempSync(`${dir}.part-`)
    try {
      await fill(part)
      renameSync(part, dir)
    } finally {
      remove(part)
    }
  }
  return realpathSync(dir)
}

async function npmInstall(cwd, manifest, ...flags) {
  write(cwd, { 'package.json': manifest })
  const args = ['install', '--prefer-offline', '--no-audit', '--ignore-scripts', ...flags]
  const { code, stderr } = await run('npm', args, { cwd })
  if (code !== 0) throw new Error(`npm could not install in ${cwd}:\n${stderr}`)
}

/** The versions that the checkout's `dir` has of these packages, so that both sides run the same. */
export function versionsIn(dir, names) {
  return Object.fromEntries(
    names.map((name) => [name, readManifest(join(root, dir, 'node_modules', name)).version]),
  )
}

export const STOCK = versionsIn('.', ['eslint', 'prettier'])

/** A directory with these published packages in its node_modules. */
export function installPublished(name, dependencies, ...flags) {
  return cached(name, [dependencies, flags], (dir) => npmInstall(dir, { dependencies }, ...flags))
}

/** A directory in which the preset is installed from tarballs, and holds the checkout's build. */
export async function installPreset(preset, pinned = {}) {
  const name = `@configurator/preset-${preset}`
  const packages = rootPackages()
  const key = [STOCK, pinned, packages.map(({ manifest }) => manifest.dependencies)]
  const home = await cached(preset, key, (dir) => {
    const tarballs = Object.entries(pack(join(dir, 'tarballs')))
    const specs = Object.fromEntries(tarballs.map(([id, path]) => [id, `file:${path}`]))
    // The overrides keep npm from asking a registry for our packages.
    return npmInstall(dir, {
      dependencies: { [name]: specs[name] },
      overrides: { ...specs, ...STOCK, ...pinned },
    })
  })
  for (const { path, manifest } of packages) {
    const target = join(home, 'node_modules', manifest.name)
    for (const entry of existsSync(target) ? [...manifest.files, 'package.json'] : []) {
      remove(join(target, entry))
      cpSync(join(root, path, entry), join(target, entry), { recursive: true })
    }
  }
  return home
}
