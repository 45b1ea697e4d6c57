import { spawnSync } from 'node:child_process'
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pnpm } from '../workspace.js'

const TIMEOUT_MS = 15 * 60 * 1000
// What `pnpm run` says about this repository. Also CI, which turns a build's warnings into errors.
const NOT_INHERITED =
  /^(npm_(config_user_agent|execpath|command|lifecycle_.*|package_.*)|INIT_CWD|NODE_PATH|FORCE_COLOR|CI|GIT_(DIR|WORK_TREE|INDEX_FILE))$/

const baseEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !NOT_INHERITED.test(key))),
  // This repository's own ESLint and Prettier must not stand in for one that a project has lost.
  PATH: [
    dirname(pnpm),
    ...process.env.PATH.split(delimiter).filter((dir) => !dir.endsWith('.bin')),
  ].join(delimiter),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_ignore_scripts: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
  pnpm_config_ignore_scripts: 'true',
  GIT_AUTHOR_NAME: 'try-projects',
  GIT_AUTHOR_EMAIL: 'try-projects@example.com',
  GIT_COMMITTER_NAME: 'try-projects',
  GIT_COMMITTER_EMAIL: 'try-projects@example.com',
}

export const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`

export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`
    writeFileSync(join(dir, path), text)
  }
}

/**
 * Runs command lines in `dir` as a user would type them, and adds all that they print to `log`.
 * Programs are sought in `bin` first.
 */
export function openShell(dir, log, bin) {
  mkdirSync(dirname(log), { recursive: true })
  const env = bin ? { ...baseEnv, PATH: `${bin}${delimiter}${baseEnv.PATH}` } : baseEnv

  /** Throws if the exit code is not among `exits`. With `exits: 'any'`, only if there is none. */
  function run(command, { cwd = '.', exits = [0] } = {}) {
    appendFileSync(log, `$ ${cwd === '.' ? '' : `cd ${cwd} && `}${command}\n`)
    const { status, signal, error, stdout, stderr } = spawnSync('sh', ['-c', command], {
      cwd: join(dir, cwd),
      env,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: TIMEOUT_MS,
      maxBuffer: Infinity,
    })
    appendFileSync(log, `${stdout ?? ''}${stderr ?? ''}[exit ${status ?? signal}]\n\n`)
    const name = command.length > 100 ? `${command.slice(0, 100)}...` : command
    if (status === null) throw new Error(`\`${name}\` did not finish: ${error?.message ?? signal}`)
    if (exits !== 'any' && !exits.includes(status)) {
      const start = (stderr.trim() || stdout.trim()).split('\n').slice(0, 5).join('\n')
      throw new Error(`\`${name}\` exited ${status}\n${start.slice(0, 800)}`)
    }
    return { status, stdout, stderr }
  }

  function commit(message) {
    run(`git add -A && git commit -q --allow-empty --no-verify --no-gpg-sign -m ${quote(message)}`)
  }

  return { dir, env, run, commit }
}
