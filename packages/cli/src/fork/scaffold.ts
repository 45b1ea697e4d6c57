import { createRequire } from 'node:module'
import type { Manifest } from '@configurator/core'
import { invalidFlag } from '../usage-errors.ts'
import { toJson, type Contents } from './contents.ts'
import type { Source } from './source.ts'

const BIN = "#!/usr/bin/env node\nimport '@configurator/cli/bin'\n"

const PACKAGE_NAME = /^(?:@[a-z0-9][\w.-]*\/)?[a-z0-9][a-z0-9_.-]*$/

export interface PackageSettings {
  readonly name: string
  /** What it is based on, for its description. */
  readonly base: string
  readonly type: 'module' | 'commonjs'
  /** Whether it brings the `configurator` command. */
  readonly hasCli: boolean
  /** Further keys of its package.json. */
  readonly keys?: Manifest
}

/** @throws `ARGUMENTS_INVALID` */
export function checkPackageName(command: string, name: string): string {
  if (PACKAGE_NAME.test(name) && name.length <= 214) return name
  throw invalidFlag(command, 'name', `needs a valid package name, which "${name}" is not`)
}

/** Adds what makes a package of a fork's contents. */
export function scaffold(
  name: string,
  { preset, owner, isPackaged }: Source,
  contents: Contents,
): Contents['files'] {
  const original = isPackaged ? owner?.manifest : undefined
  const isCopy = !Object.hasOwn(contents.dependencies, original?.name ?? '')
  // The copied files must keep the module type that they were written for.
  const type = owner?.manifest.type === 'module' || !isCopy ? 'module' : 'commonjs'
  const { license } = (isCopy && original) || {}
  const { peerDependencies, peerDependenciesMeta } =
    (isCopy && ((original?.standalone as Manifest | undefined) ?? original)) || {}
  const keys = {
    license,
    configurator: '.',
    peerDependenciesMeta,
    ...(peerDependencies && { peerDependencies }),
  }
  return presetPackage({ name, base: preset.name, type, hasCli: true, keys }, contents)
}

/** Adds what makes a package of a preset's contents. */
export function presetPackage(
  { name, base, type, hasCli, keys = {} }: PackageSettings,
  contents: Contents,
): Contents['files'] {
  const cli = createRequire(import.meta.url)('../package.json') as { name: string; version: string }
  const bin = type === 'module' ? 'bin.js' : 'bin.mjs'
  const files = new Map(contents.files)
  if (hasCli && !files.has(bin)) files.set(bin, BIN)

  const tops = [...new Set([...files.keys()].map((path) => path.split('/', 1)[0]))].sort()
  const dependencies = Object.entries({
    ...(hasCli && { [cli.name]: `^${cli.version}` }),
    ...contents.dependencies,
  })
  const manifest = {
    name,
    version: '0.1.0',
    description: `A configurator preset, based on ${base}.`,
    keywords: ['configurator-preset'],
    license: keys.license,
    type,
    bin: hasCli ? { configurator: `./${bin}` } : undefined,
    files: tops,
    configurator: keys.configurator,
    dependencies: Object.fromEntries(dependencies.sort(([a], [b]) => a.localeCompare(b, 'en'))),
    peerDependencies: keys.peerDependencies,
    peerDependenciesMeta: keys.peerDependenciesMeta,
  }
  // A copied dist/ cannot be rebuilt here, so it has to be committed even where a parent ignores it.
  const ignores = `node_modules/\n${tops.includes('dist') ? '!/dist/\n' : ''}`
  return files
    .set('package.json', toJson(manifest))
    .set('.gitignore', ignores)
    .set('README.md', readme(name, base))
}

function readme(name: string, base: string): string {
  return `# ${name}

A configurator preset, based on \`${base}\`. Its settings are in \`config/\`.

Add it to a project's devDependencies, and name it in package.json:

\`\`\`json
{ "configurator": "${name}" }
\`\`\`
`
}
