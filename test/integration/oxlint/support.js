import { join } from 'node:path'
import { configurator, run } from '../../support/run.js'
import { link, preset, repo } from '../../support/tree.js'

const home = join(repo, 'packages/oxlint')
export const BIN = join(home, 'node_modules/oxlint/bin/oxlint')
export const stock = (cwd, args) => run(process.execPath, [BIN, ...args], { cwd })
export const ours = (cwd, args) => configurator(cwd, ['oxlint', ...args])

export const withAdapter = (name, config, manifest) => ({
  ...preset(name, { 'preset.json': { adapters: ['@configurator/oxlint'] }, ...config }, manifest),
  [`node_modules/${name}/node_modules/@configurator/oxlint`]: link(home),
})

/** What a command with oxlint's flags finds, each as "file:line rule severity". */
export async function found(command, cwd, ...args) {
  const { stdout, stderr } = await command(cwd, ['--format=json', ...args])
  if (!stdout.startsWith('{')) throw new Error(stdout + stderr)
  return JSON.parse(stdout)
    .diagnostics.map(
      ({ filename, labels, code, severity }) =>
        `${filename}:${labels[0].span.line} ${/\((.*)\)/.exec(code)[1]} ${severity}`,
    )
    .sort()
}

/** The same from `check`. */
export async function checked(cwd, ...args) {
  const { stdout, stderr } = await configurator(cwd, ['check', '--format=json', ...args])
  if (stdout === '') throw new Error(stderr)
  return JSON.parse(stdout)
    .findings.filter(({ tool }) => tool === 'oxlint')
    .map(
      ({ file, line, rule, severity }) => `${file}:${line} ${rule.replace(/.*\//, '')} ${severity}`,
    )
    .sort()
}
