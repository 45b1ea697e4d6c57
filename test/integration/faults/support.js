import { spawn } from 'node:child_process'
import { chmodSync, lchownSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cleanEnv, succeed } from '../../support/run.js'
import { preset, repo, tree } from '../../support/tree.js'

export const OWN = '# ours\n[ignore]\nskipped.js\n'

/** A project whose preset has a libdef. */
export const flowProject = (entries) =>
  tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      '.flowconfig': '[libs]\n./libs\n[options]\nbuiltin_lib=core-only\n',
      'libs/globals.js': 'declare var COUNT: number\n',
    }),
    ...entries,
  })

/** A project whose preset wants `let a = "a";` to be `const a = 'a'`. */
export const styleProject = (entries) =>
  tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      '.eslintrc': { parserOptions: { ecmaVersion: 2022 }, rules: { 'prefer-const': 2 } },
      '.prettierrc': { semi: false, singleQuote: true },
    }),
    ...entries,
  })
export const [UNFIXED, HALF_FIXED, FIXED] = [
  'let a = "a";\n',
  'const a = "a";\n',
  "const a = 'a'\n",
]

const IDENTITY = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']

export const gitIn =
  (cwd) =>
  (...args) =>
    succeed('git', [...IDENTITY.flatMap((setting) => ['-c', setting]), ...args], { cwd })

function* entriesOf(dir, prefix = '') {
  for (const entry of readdirSync(join(dir, prefix), { withFileTypes: true })) {
    yield [prefix + entry.name, entry]
    if (entry.isDirectory()) yield* entriesOf(dir, `${prefix}${entry.name}/`)
  }
}

/** The text of every file outside node_modules, by path. */
export function snapshot(dir) {
  const names = [...entriesOf(dir)].flatMap(([name, entry]) =>
    entry.isFile() && !name.startsWith('node_modules/') ? name : [],
  )
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(dir, name), 'utf8')]))
}

function start(cwd, nodeArgs, args, { env, ...options }, onSpawn) {
  const argv = [...nodeArgs, join(repo, 'packages/cli/bin.js'), ...args]
  const child = spawn(process.execPath, argv, { cwd, env: { ...cleanEnv, ...env }, ...options })
  onSpawn?.(child)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, output }))
  })
}

const NOBODY = 65534

/** Runs the CLI under these modes, as a user whom they bind: root is not one. */
export function asUser(dir, modes, args) {
  const isRoot = process.getuid() === 0
  if (isRoot)
    for (const [name] of [['.'], ...entriesOf(dir)]) lchownSync(join(dir, name), NOBODY, NOBODY)
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(dir, name), mode)
  // Flow's usual directory may belong to another user.
  const temporary = tree({})
  chmodSync(temporary, 0o777)
  const env = { HOME: temporary, TMPDIR: temporary, FLOW_TEMP_DIR: temporary }
  const user = isRoot && { uid: NOBODY, gid: NOBODY }
  return start(dir, [], args, { env, ...user }).finally(() => {
    for (const name of Object.keys(modes)) chmodSync(join(dir, name), 0o755)
  })
}

/**
 * Runs the CLI up to its nth step of writing, and awaits `meanwhile(child)` there. The child goes
 * on afterwards, if it is alive. `stopped` tells whether it had that many steps.
 */
export async function interrupted(dir, args, step, meanwhile) {
  const options = { env: { STOP_AT: String(step) }, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] }
  let stop
  const hook = ['--require', join(repo, 'test/integration/faults/stop-at.cjs')]
  const result = await start(dir, hook, args, options, (child) => {
    child.stdio[3].once('data', () => {
      stop = Promise.resolve(meanwhile(child)).finally(
        () => child.killed || child.stdio[3].end('.'),
      )
    })
  })
  await stop
  return { ...result, stopped: stop !== undefined }
}

export const killedAt = (dir, args, step) =>
  interrupted(dir, args, step, (child) => child.kill('SIGKILL'))
