// Writes every publishable package to dist/tarballs/, with the overrides that point at them, and
// the presets and the CLI to dist/standalone/.
import { rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { overridesYaml, pack, packStandalone, vendorOverrides } from './pack.js'
import { root } from './workspace.js'

const [plain, standalone] = ['tarballs', 'standalone'].map((name) => join(root, 'dist', name))
// People install `*.tgz`, so an older version must not stay beside the new one.
for (const dir of [plain, standalone]) rmSync(dir, { recursive: true, force: true })
const tarballs = pack(plain)
const overrides = vendorOverrides(tarballs)
writeFileSync(join(plain, 'overrides.json'), `${JSON.stringify(overrides, null, 2)}\n`)
writeFileSync(join(plain, 'overrides.yaml'), overridesYaml(tarballs))
console.log(`Wrote ${Object.keys(tarballs).length} packages to ${relative(root, plain)}`)

for (const [name, file] of Object.entries(tarballs))
  if (/\/(?:preset-|cli$)/.test(name)) console.log(relative(root, packStandalone(file, standalone)))
