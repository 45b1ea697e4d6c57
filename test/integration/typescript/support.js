import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { configurator, run } from '../../support/run.js'
import { link, repo, under } from '../../support/tree.js'

const home = join(repo, 'packages/typescript')
export const COMPILERS = {
  5: realpathSync(join(home, 'node_modules/typescript-5')),
  6: realpathSync(join(repo, 'node_modules/typescript')),
  7: realpathSync(join(home, 'node_modules/typescript-7')),
}
export const BASE = './.configurator/tsconfig.json'

const STORE = 'node_modules/.store'
export const typesPackage = (name, text) =>
  under(`node_modules/${name}`, { 'package.json': { name, version: '1.0.0' }, 'index.d.ts': text })

/** A project whose preset `p` is a link, as under pnpm, and has its dependencies to itself. */
export function withPreset(config, { major = 6, dependencies = {}, installed, manifest } = {}) {
  return {
    'package.json': {
      name: 'app',
      type: 'module',
      configurator: 'p',
      devDependencies: { p: '1', typescript: '*' },
      ...manifest,
    },
    ...under(STORE, {
      ...under('node_modules/p', {
        'package.json': { name: 'p', version: '1.0.0', dependencies },
        ...under('config', {
          'preset.json': { adapters: ['@configurator/typescript'] },
          ...config,
        }),
      }),
      'node_modules/@configurator/typescript': link(home),
      ...installed,
    }),
    'node_modules/p': link(`${STORE}/node_modules/p`),
    'node_modules/typescript': link(COMPILERS[major]),
  }
}

/** What the stock tsc reports, each as "file:line:column code". */
export async function stockErrors(cwd, args, major = 6) {
  const bin = join(COMPILERS[major], 'bin/tsc')
  const { stdout } = await run(process.execPath, [bin, ...args, '--pretty', 'false'], { cwd })
  return [...stdout.matchAll(/^(?:(.+)\((\d+),(\d+)\): )?error (TS\d+)/gm)]
    .map(([, file, line, column, code]) => `${file}:${line}:${column} ${code}`)
    .sort()
}

/** The same from `check`. */
export async function ourErrors(cwd, ...args) {
  const { stdout, stderr } = await configurator(cwd, ['check', '--format=json', ...args])
  if (stdout === '') throw new Error(stderr)
  return JSON.parse(stdout)
    .findings.filter(({ tool }) => tool === 'typescript')
    .map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`)
    .sort()
}
