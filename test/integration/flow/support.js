import { readdirSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { posixRelative, Resolver } from '@configurator/core'
import { adapter } from '@configurator/flow'
import { run } from '../../support/run.js'
import { preset, repo, tree } from '../../support/tree.js'

/** Without the DOM library, a check takes a fraction of the time. */
export const QUICK = '[options]\nbuiltin_lib=core-only\n'
export const BROKEN = '// @flow\n1 as string\n'

/** A preset's config/ with a libdef and a stub, and a file that misuses both. */
export const TYPED = {
  '.flowconfig': `[ignore]\n**/node_modules/**\n[libs]\n./libs\n${QUICK}module.name_mapper='^stub$' -> '<PRESET_ROOT>/stubs/stub.js.flow'\n`,
  'libs/globals.js': 'declare var COUNT: number\n',
  'stubs/stub.js.flow': '// @flow\ndeclare export default number\n',
}
export const MISUSE = "// @flow\nimport stub from 'stub'\nCOUNT as string\nstub as string\n"
export const misuses = (file) => [`${file}:3 incompatible-type`, `${file}:4 incompatible-type`]

/** A project whose preset `p` has this config/. */
export const project = (config, entries) =>
  tree({ 'package.json': { configurator: 'p' }, ...preset('p', config), ...entries })

/** Each check rewrites Flow's built-in libdefs in place, under any other that shares the directory. */
const envFor = (args) => (args.includes('full-check') ? { FLOW_TEMP_DIR: tree({}) } : {})

const binary = createRequire(join(repo, 'package.json'))('flow-bin')
export const plainFlow = (cwd, args) => run(binary, args, { cwd, env: envFor(args) })

/** The arguments with which Node calls `adapter.run` in a process of its own, as it takes over the streams and the exit code. */
export function launch(args, from = join(repo, 'packages/flow')) {
  const entry = JSON.stringify(pathToFileURL(join(from, 'dist/index.js')).href)
  const script = `import { adapter } from ${entry}
    adapter.run(process.argv.slice(1)).catch((error) => {
      console.error(error.message)
      process.exitCode = 2
    })`
  return ['--input-type=module', '-e', script, '--', ...args]
}

export const flow = (cwd, args, { from } = {}) =>
  run(process.execPath, launch(args, from), { cwd, env: envFor(args) })

/** The errors in the output of `--json`, as `file:line code`. */
export function errorsOf(dir, { stdout }) {
  return JSON.parse(stdout).errors.map(
    ({ message: [{ path, line }], error_codes: [code] }) =>
      `${posixRelative(dir, path)}:${line} ${code}`,
  )
}

function sourcesOf(dir) {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === '.git') return []
    const path = join(dir, entry.name)
    return entry.isDirectory() ? sourcesOf(path) : [realpathSync(path)]
  })
}

/** `adapter.check` on the named files, or on all of them. */
export async function check(dir, names, { check: checkFiles } = adapter) {
  const warnings = []
  const resolver = new Resolver({ onWarning: (message) => warnings.push(message) })
  const files = names?.map((name) => join(dir, name)) ?? sourcesOf(dir)
  let progress = 0
  const onProgress = (count) => (progress += count)
  const result = await checkFiles({ resolver, cwd: dir, files, fix: false, onProgress })
  const errors = result.findings.map(
    ({ file, line, rule }) => `${posixRelative(dir, file)}:${line} ${rule}`,
  )
  return { ...result, errors, warnings, progress }
}
