import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { repo } from './tree.js'

/** Settings of the test runner and its package manager, which must not reach what it starts. */
const INHERITED =
  /^(npm_|pnpm_|VITEST|NODE_PATH$|NODE_OPTIONS$|NODE_ENV$|INIT_CWD$|FORCE_COLOR$|NO_COLOR$|CI$|GITHUB_)/i
const REGISTRY = /^npm_config_(registry|cafile|userconfig|globalconfig)$/i

export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !INHERITED.test(name) || REGISTRY.test(name)),
)

/** Runs a program to its end, whatever its exit code. */
export function run(command, args, { cwd, input = '', env = {} } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...cleanEnv, ...env } })
    const result = { code: null, stdout: '', stderr: '' }
    child.stdout.setEncoding('utf8').on('data', (chunk) => (result.stdout += chunk))
    child.stderr.setEncoding('utf8').on('data', (chunk) => (result.stderr += chunk))
    child.on('error', reject).on('close', (code) => resolve({ ...result, code }))
    // A program may exit without reading its input.
    child.stdin.on('error', (error) => error.code === 'EPIPE' || reject(error)).end(input)
  })
}

/** Runs a program that has to succeed, and returns all that it printed. */
export async function succeed(command, args, options) {
  const { code, stdout, stderr } = await run(command, args, options)
  if (code === 0) return stdout + stderr
  throw new Error(`${command} ${args.join(' ')} exited ${code}\n${stdout}${stderr}`)
}

const script = (path) => (cwd, args, options) =>
  run(process.execPath, [join(repo, path), ...args], { cwd, ...options })

/** The built CLI: `configurator(cwd, args, { input, env })`. */
export const configurator = script('packages/cli/bin.js')

/** The oracles. */
export const stockEslint = script('packages/eslint/node_modules/eslint/bin/eslint.js')
export const stockPrettier = script('packages/prettier/node_modules/prettier/bin/prettier.cjs')
export const stockFlow = script('node_modules/flow-bin/cli.js')
