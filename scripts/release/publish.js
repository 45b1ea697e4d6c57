// Builds, packs and publishes every version that a registry lacks. See docs/releasing.md.
import { createHash } from 'node:crypto'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import spawn from 'cross-spawn'
import { pack } from '../pack.js'
import { isDropIn, pnpm, publishablePackages, root } from '../workspace.js'
import { forRegistry } from './for-registry.js'
import { dependenciesFirst } from './order.js'

function fail(message) {
  console.error(message)
  process.exit(1)
}

const [registry = '', ...flags] = process.argv.slice(2)
if (
  !/^https?:\/\//.test(registry) ||
  !URL.canParse(registry) ||
  flags.some((flag) => flag !== '--dry-run')
) {
  fail('Usage: pnpm run publish-packages <registry URL> [--dry-run]\nThere is no default registry.')
}
const isChangeset = (name) => name.endsWith('.md') && name !== 'README.md'
if (readdirSync(join(root, '.changeset')).some(isChangeset)) {
  fail('Some changesets are in no version yet. Run `pnpm run version-packages` first.')
}

// A registry for the scope in some .npmrc would win over --registry alone.
const target = [`--registry=${registry}`, `--@configurator:registry=${registry}`]
const succeeds = (command, ...args) =>
  spawn.sync(command, args, { cwd: root, stdio: 'inherit' }).status === 0

/** What the registry knows of a version's tarball, if it has that version. */
function published(id) {
  const args = ['view', id, 'dist', '--json', '--prefer-online', ...target]
  const { status, stdout, stderr, error } = spawn.sync('npm', args, { cwd: root, encoding: 'utf8' })
  if (error) throw error
  if (status === 0) return stdout.trim() === '' ? undefined : JSON.parse(stdout)
  if (!stderr.includes('E404')) fail(`${registry} could not be asked for ${id}.\n${stderr}`)
}

const integrityOf = (file) =>
  `sha512-${createHash('sha512').update(readFileSync(file)).digest('base64')}`

if (!succeeds(pnpm, 'run', 'setup')) fail('The build failed. Nothing was published.')
const staging = mkdtempSync(join(tmpdir(), 'configurator-publish-'))
process.on('exit', () => rmSync(staging, { recursive: true, force: true }))
const tarballs = pack(staging)

for (const entry of dependenciesFirst(publishablePackages())) {
  const { name, version } = entry.manifest
  const id = `${name}@${version}`
  const dist = published(id)
  if (dist) {
    console.log(`${id} is there already.`)
    if (isDropIn(entry) && dist.integrity !== integrityOf(tarballs[name])) {
      console.warn('  Its files have changed since. That ships with the next upstream version.')
    }
    continue
  }
  const settings = ['--access=public', '--loglevel=warn', ...target, ...flags]
  if (!succeeds('npm', 'publish', forRegistry(tarballs[name], staging), ...settings)) {
    fail(`${id} could not be published. Run this again to go on from there.`)
  }
}
