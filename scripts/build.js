// Builds every publishable package. A script, since package.json cannot set a variable portably.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { root } from './workspace.js'

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo')
const args = ['run', 'build', '--filter=./packages/*', '--filter=./presets/*']
// Turborepo looks for pnpm, which is not on the PATH of a test run that an editor starts.
const PATH = [process.env.PATH, join(root, 'node_modules', '.bin')].join(delimiter)
const { status, error } = spawnSync(process.execPath, [turbo, ...args, ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' },
})
if (error) throw error
process.exitCode = status ?? 1
