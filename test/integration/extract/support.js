import { relative } from 'node:path'
import { expect } from 'vitest'
import { configurator } from '../../support/run.js'
import { installed } from '../../support/tree.js'

/** With no install, the preset finds its dependencies where the project has them. */
export async function extract(dir, ...args) {
  const result = await configurator(dir, ['extract', ...args, '--yes', '--no-install'])
  expect(result.code, result.stdout + result.stderr).toBe(0)
  return result.stdout
}

/** The entries of a project that has these tools installed. ESLint's may be `eslint-8` or `eslint-9`. */
export function project(manifest = {}, eslint = 'eslint') {
  const range = { eslint: '^10.0.0', 'eslint-9': '~9.39.0', 'eslint-8': '^8.57.0' }[eslint]
  const devDependencies = { eslint: range, prettier: '^3.0.0', ...manifest.devDependencies }
  return {
    'package.json': { name: 'app', ...manifest, devDependencies },
    'node_modules/eslint': installed(eslint, 'packages/eslint'),
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    'node_modules/@configurator/eslint': installed('@configurator/eslint', 'packages/cli'),
    'node_modules/@configurator/prettier': installed('@configurator/prettier', 'packages/cli'),
  }
}

/** The entries of an installed CommonJS package. */
export const dependency = (name, code, manifest = {}) => ({
  [`node_modules/${name}/package.json`]: { name, version: '1.2.3', ...manifest },
  [`node_modules/${name}/index.js`]: `module.exports = ${code}\n`,
})

/** Each finding of a run of ESLint, stock or ours, as `file:line rule`. */
export async function findings(dir, eslint, args = ['.']) {
  const { stdout, stderr } = await eslint(dir, [...args, '--format', 'json'])
  expect(stdout, stderr).not.toBe('')
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${relative(dir, filePath)}:${line} ${ruleId}`),
  )
}

export const ourEslint = (dir, args) => configurator(dir, ['eslint', ...args])
export const ourPrettier = (dir, args) => configurator(dir, ['prettier', ...args])

/** The files that a run of Prettier would rewrite. */
export async function unformatted(dir, prettier, args = ['.']) {
  const { stdout, code, stderr } = await prettier(dir, ['--list-different', ...args])
  expect(code, stderr).toBeLessThan(2)
  return stdout.split('\n').filter(Boolean)
}
