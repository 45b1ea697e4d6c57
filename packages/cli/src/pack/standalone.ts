// A standalone package carries the packages of ours that it needs, and imports them by path. No
// package manager then hears of our scope. Other dependencies still come from the registry.
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { ConfiguratorError, Files, isRecord, readManifest, type Manifest } from '@configurator/core'
import { BUNDLED } from '@configurator/core/kit'
import { create, extract } from 'tar'
import { CLI, isOurs, SPARE } from '../our-names.ts'
import { tarballsIn } from '../pipeline/plan/local-packages.ts'
import { joinDependencies } from './dependencies.ts'
import { rewriteImports } from './imports.ts'

/** The date that npm gives every file, so that the same files make the same tarball. */
const MTIME = new Date('1985-10-26T08:15:00Z')

export function unpack(tarball: string, dir: string): void {
  fs.mkdirSync(dir, { recursive: true })
  extract({ file: tarball, cwd: dir, strip: 1, sync: true, strict: true })
}

/**
 * The bytes of a standalone tarball.
 * @param fill puts the package's own files in a directory
 * @param tarballDir holds the plain tarballs of our packages
 * @throws `PACK_REFUSED`, `ORIGIN_UNAVAILABLE`
 */
export function packStandalone(fill: (dir: string) => void, tarballDir: string): Buffer {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'configurator-pack-')))
  const root = join(cwd, 'package')
  try {
    fill(root)
    const own = readManifest(new Files(), root) ?? {}
    const hasCommand = own.name === CLI || fs.existsSync(join(root, 'config'))
    const carried = carry(root, own, tarballDir, hasCommand)
    const { dependencies, aliases } = joinDependencies(own, carried)
    rewriteImports(root, aliases)
    nestBundled(root, own)
    // From these, `init` and `use` make any other standalone package that the project comes to need.
    for (const { path } of hasCommand ? tarballsIn(new Files(), tarballDir).values() : []) {
      fs.mkdirSync(join(root, SPARE), { recursive: true })
      fs.writeFileSync(join(root, SPARE, basename(path)), fs.readFileSync(path))
    }

    const bin = hasCommand && own.name !== CLI && { configurator: `./${BUNDLED}/${CLI}/bin.js` }
    const manifest = {
      ...own,
      ...(bin && { bin: { ...bin, ...(isRecord(own.bin) && own.bin) } }),
      ...dependencies,
      devDependencies: undefined,
      scripts: undefined,
      preferUnplugged: true,
      // As they were, for `fork`.
      standalone: {
        dependencies: own.dependencies,
        peerDependencies: own.peerDependencies,
        peerDependenciesMeta: own.peerDependenciesMeta,
      },
    }
    fs.writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
    const file = join(cwd, 'packed.tgz')
    create({ file, cwd, sync: true, gzip: true, portable: true, mtime: MTIME }, ['package'])
    return fs.readFileSync(file)
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true })
  }
}

/** Unpacks what the package needs of ours, and gives those manifests. */
function carry(root: string, own: Manifest, tarballDir: string, hasCommand: boolean): Manifest[] {
  const tarballs = tarballsIn(new Files(), tarballDir)
  const oursIn = ({ dependencies, peerDependencies }: Manifest): string[] =>
    Object.keys({ ...dependencies, ...peerDependencies }).filter(isOurs)
  const names = new Set([...oursIn(own), ...(hasCommand && own.name !== CLI ? [CLI] : [])])
  const manifests: Manifest[] = []
  for (const name of names) {
    const tarball = tarballs.get(name)
    if (!tarball) {
      throw new ConfiguratorError(
        'ORIGIN_UNAVAILABLE',
        `There is no tarball of ${name} in ${tarballDir}.`,
        {
          fix: 'Check the name. To get every package, install the CLI from a standalone tarball.',
        },
      )
    }
    const dir = join(root, BUNDLED, name)
    unpack(tarball.path, dir)
    const manifest = readManifest(new Files(), dir) ?? {}
    manifests.push(manifest)
    for (const other of oursIn(manifest)) names.add(other)
  }
  return manifests
}

/** A drop-in's stock tool has dependencies beside it, which would hide other versions that ours need. */
function nestBundled(root: string, { bundleDependencies }: Manifest): void {
  const [tool] = Array.isArray(bundleDependencies) ? (bundleDependencies as string[]) : []
  const modules = join(root, 'node_modules')
  if (tool === undefined || !fs.existsSync(modules)) return
  for (const name of fs.readdirSync(modules).filter((one) => one !== tool)) {
    const to = join(modules, tool, 'node_modules', name)
    fs.mkdirSync(dirname(to), { recursive: true })
    fs.renameSync(join(modules, name), to)
  }
}
