// A second version of a package that the project has. An alias would not do: pnpm gives a bin to
// the higher of two versions, and npm holds an alias to the peers of the first.

/** The name of the local package that holds this version. */
export function sideBySideName(name: string, version: string): string {
  return `${name.replace('@', '').replace('/', '-')}-${parseInt(version)}`
}

/** The files that every such package has, by name. */
export function sideBySideFiles(
  name: string,
  version: string,
  range: string,
  hasBin: boolean,
): Record<string, string> {
  const own = sideBySideName(name, version)
  const manifest = {
    name: own,
    version: '1.0.0',
    private: true,
    description: `Installs ${name} ${parseInt(version)} beside the version that the project has.`,
    ...(hasBin && { bin: { [own]: 'bin.cjs' } }),
    dependencies: { [name]: range },
  }
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    '.gitignore': 'node_modules\n',
  }
}

/**
 * A bin that runs a tool on the nearest config of a name that the project's own version ignores.
 * @param flags an expression for further arguments, in which `dir` is that config's directory
 */
export function sideBySideBin(tool: string, configs: readonly string[], flags = '[]'): string {
  return `#!/usr/bin/env node
const { existsSync } = require('node:fs')
const { dirname, join } = require('node:path')

const names = ${JSON.stringify(configs)}
const configIn = (dir) => names.map((name) => join(dir, name)).find((file) => existsSync(file))
let dir = process.cwd()
while (!configIn(dir) && dirname(dir) !== dir) dir = dirname(dir)
if (configIn(dir)) process.argv.splice(2, 0, '--config', configIn(dir), ...${flags})

const manifest = require.resolve('${tool}/package.json')
const { bin } = require(manifest)
require(join(dirname(manifest), bin.${tool} ?? bin))
`
}
