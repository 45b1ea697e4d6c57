// Each case is installed twice: for the stock tools, and with the field.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { stringify } from 'yaml'
import { installNode } from '../install-node.js'
import { packCheckout } from '../try-projects/command.js'
import { hash, makeOriginal } from '../try-projects/originals.js'
import { writeFiles } from '../try-projects/shell.js'

const ESLINT_VERSIONS = { 8: '8.57.1', 9: '9.39.5', 10: '10.17.0' }
const PRETTIER_VERSION = '3.10.3'
const NEW_NODE = 24
const TEAM_PRESET = '@team/preset'

/** Installs, unless the same was installed before. */
function install(shell, manifest, settings = {}) {
  const files = {
    '.gitignore': 'node_modules\n',
    '.npmrc': '@configurator:registry=none\n',
    'package.json': { name: 'app', version: '1.0.0', private: true, type: 'module', ...manifest },
    'pnpm-workspace.yaml': stringify(settings),
  }
  makeOriginal({ files, manager: 'pnpm' }, shell)
}

/** The directory of a `node` for packages that have dropped Node 20, if this one is too old. */
export function newNode(dir) {
  const isNew = parseInt(process.versions.node) >= NEW_NODE
  return isNew ? undefined : installNode(NEW_NODE, join(dir, 'node'))
}

/**
 * Copies our tarballs to a directory that is named for their content, so that a new build is a new
 * dependency. Returns their specifiers by package name. With `checkout`, the last ones will do.
 */
export function storeTarballs(dir, { tarballs, checkout }) {
  const last = join(dir, 'tarballs', 'last.json')
  if (checkout && !tarballs && existsSync(last)) return JSON.parse(readFileSync(last, 'utf8'))

  const source = tarballs ?? packCheckout(dir)
  const hashes = readdirSync(source).map((file) => hash(readFileSync(join(source, file))))
  const id = hash(hashes.join()).slice(0, 12)
  cpSync(source, join(dir, 'tarballs', id), { recursive: true })
  const overrides = JSON.parse(readFileSync(join(source, 'overrides.json'), 'utf8'))
  const specifiers = Object.fromEntries(
    Object.entries(overrides).map(([name, path]) => [
      name,
      `file:../../tarballs/${id}/${basename(path)}`,
    ]),
  )
  writeFileSync(last, JSON.stringify(specifiers))
  return specifiers
}

/** Everything is hoisted, as under npm, which is what the packages' instructions assume. */
export function installStock({ eslint, prettier, packages, own }, shell) {
  const devDependencies = {
    ...(eslint && { eslint: ESLINT_VERSIONS[eslint] }),
    ...(prettier && { prettier: PRETTIER_VERSION }),
    ...packages,
    ...own,
  }
  install(shell, { devDependencies }, { shamefullyHoist: true })
}

/** Packs the case's preset beside the project, and returns its specifier. */
function packTeamPreset({ packages, config }, shell) {
  const files = {
    'package.json': { name: TEAM_PRESET, version: '1.0.0', type: 'module', dependencies: packages },
    ...Object.fromEntries(Object.entries(config).map(([path, text]) => [`config/${path}`, text])),
  }
  const name = `team-${hash(JSON.stringify(files)).slice(0, 12)}`
  const home = dirname(shell.dir)
  if (!existsSync(join(home, `${name}.tgz`))) {
    writeFiles(join(home, name, 'package'), files)
    shell.run(`tar -czf ${name}.tgz -C ${name} package && rm -r ${name}`, { cwd: '..' })
  }
  return `file:../${name}.tgz`
}

/** The project declares neither tool, so ours run, and nothing is hoisted. */
export function installWithPreset(setup, shell, tarballs) {
  const devDependencies = {
    '@configurator/cli': tarballs['@configurator/cli'],
    ...(setup.config ? { [TEAM_PRESET]: packTeamPreset(setup, shell) } : setup.packages),
    ...setup.own,
  }
  const manifest = { configurator: setup.field ?? TEAM_PRESET, devDependencies }
  install(shell, manifest, { hoist: false, overrides: tarballs })
  resetFiles(shell, setup.files)
}

/** Leaves the project as it was installed, with `files` added. */
export function resetFiles(shell, files) {
  shell.run('git checkout -q . && git clean -qfd')
  writeFiles(shell.dir, files)
}
