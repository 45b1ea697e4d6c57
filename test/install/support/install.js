import { join } from 'node:path'
import { stringify } from 'yaml'
import { editManifest } from '../../../scripts/copy-example.js'
import { pack } from '../../../scripts/pack.js'
import { pnpm, readManifest } from '../../../scripts/workspace.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { run, succeed } from '../../support/run.js'
import { installed, repo, write } from '../../support/tree.js'

/** The path of each package's tarball, by name. */
export const tarballs = () => oncePerRun('tarballs', pack)

/** Each one redirects all our packages to `overrides`, so that no registry is asked for them. */
const INSTALLERS = {
  npm(cwd, overrides) {
    editManifest(cwd, { overrides })
    const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--strict-peer-deps']
    return succeed('npm', ['install', ...flags], { cwd })
  },
  pnpm(cwd, overrides) {
    const settings = { overrides, hoist: false, strictPeerDependencies: true }
    write(cwd, { 'pnpm-workspace.yaml': stringify(settings, { singleQuote: true }) })
    return succeed(pnpm, ['install', '--prefer-offline', '--no-frozen-lockfile'], { cwd })
  },
}

export const PACKAGE_MANAGERS = Object.keys(INSTALLERS)

/** Installs the project with these packages of ours as its only devDependencies. */
export async function installPacked(manager, dir, names) {
  const paths = Object.entries(await tarballs())
  const specs = Object.fromEntries(paths.map(([name, path]) => [name, `file:${path}`]))
  editManifest(dir, {
    devDependencies: Object.fromEntries(names.map((name) => [name, specs[name]])),
  })
  return INSTALLERS[manager](dir, specs)
}

/** Adds flow-bin as a link to the repository's copy, since it unpacks to 368 MB. */
export function linkFlow(dir) {
  const range = readManifest(repo).devDependencies['flow-bin']
  editManifest(dir, {
    devDependencies: { ...readManifest(dir).devDependencies, 'flow-bin': range },
  })
  write(dir, { 'node_modules/flow-bin': installed('flow-bin') })
}

/** Runs a command that the package manager has installed in the project. */
export function runInstalled(dir, name, args, options) {
  return run(join(dir, 'node_modules', '.bin', name), args, { cwd: dir, ...options })
}
