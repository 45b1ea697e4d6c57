// Moves a drop-in to another upstream release: `pnpm run upgrade-drop-in eslint 10.18.0`.
import { spawnSync } from 'node:child_process'
import { readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { editManifest } from './copy-example.js'
import { isDropIn, pnpm, publishablePackages, readManifest, root } from './workspace.js'

function fail(message) {
  console.error(message)
  process.exit(1)
}

const succeeds = (command, ...args) =>
  spawnSync(command, args, { cwd: root, stdio: 'inherit' }).status === 0
const install = () => succeeds(pnpm, 'install', '--no-frozen-lockfile')

const [tool, version = ''] = process.argv.slice(2)
const dropIns = publishablePackages().filter(isDropIn)
const { path, manifest } = dropIns.find(({ path }) => path === `packages/${tool}-drop-in`) ?? {}
if (!path || !/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version)) {
  const tools = dropIns.flatMap(({ manifest }) => manifest.bundleDependencies).join('|')
  fail(`Usage: pnpm run upgrade-drop-in <${tools}> <exact version>`)
}
const range = readManifest(join(root, 'packages', tool)).dependencies[tool]
if (parseInt(range.replace('^', '')) !== parseInt(version)) {
  fail(`packages/${tool} is written for ${tool} ${range}. Move it to ${version} first.`)
}

const dir = join(root, path)
const before = readFileSync(join(dir, 'package.json'))
editManifest(dir, { version, dependencies: { ...manifest.dependencies, [tool]: version } })
if (!install()) {
  writeFileSync(join(dir, 'package.json'), before)
  fail(`${tool} ${version} could not be installed. ${path} stays at ${manifest.version}.`)
}

// `init` gives the drop-in only to a project that would keep its version by that.
const adapter = join(root, 'packages', tool, 'src/adapter.ts')
const source = readFileSync(adapter, 'utf8')
writeFileSync(adapter, source.replace(/(?<=dropInVersion: ')[^']*/, version))

const { mirror } = await import(`./drop-ins/${tool}.js`)
mirror(realpathSync(join(dir, 'node_modules', tool)), dir)
// Peer dependencies are mirrored too, and the lock file records them.
if (!install()) fail(`The dependencies of ${path} could not be installed.`)

const fails = (what) =>
  fail(`${path} is now at ${version}, but ${what}. Fix it, or move back to ${manifest.version}.`)
if (!succeeds(pnpm, `--filter=${manifest.name}...`, 'run', 'build')) fails('it does not build')
const bin = readManifest(dir).bin
const entryPoints = [
  [join(dir, bin[tool] ?? bin), '--version'],
  ['--eval', 'require(process.argv[1])', dir],
]
if (!entryPoints.every((args) => succeeds(process.execPath, ...args))) {
  fails(`it does not load: the private API in packages/${tool}/src/seam.ts has moved`)
}
if (!succeeds(process.execPath, 'node_modules/vitest/vitest.mjs', 'run', `${tool}-drop-in`)) {
  fails(`its tests fail: see whether the private API in packages/${tool}/src/seam.ts has moved`)
}
console.log(`${path} is at ${version}, and its tests pass.`)
