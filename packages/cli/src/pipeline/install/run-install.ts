import { codeOf, ConfiguratorError, summaryOf } from '@configurator/core'
import spawn from 'cross-spawn'
import { installArguments, installCommand, type Installer } from './installer.ts'

/** The lock file has to change, which pnpm and Yarn forbid by default in CI. */
const FLAGS = { npm: ['--include=dev'], pnpm: ['--no-frozen-lockfile'], yarn: [], bun: [] }
const ENVIRONMENT = { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' }
/**
 * Keeps npm from asking a registry for our scope, as overrides do for the other package managers.
 * npm asks the registry ahead of need, even for a package whose tarball is declared. What is no URL
 * fails at once; an address that leads nowhere is retried for minutes.
 */
const BLOCK_SCOPE = '--@configurator:registry=none'
const BLOCK_HINT =
  '\nIf that is "Invalid URL", a package needs one of @configurator/* that the project lacks: install that first.'

/**
 * Runs the package manager's install, with its output on standard error. No argument comes from
 * the user, so the .cmd shims of Windows have nothing to misread.
 * @throws `INSTALL_FAILED`
 */
export function runInstall(installer: Installer, signal: AbortSignal): Promise<void> {
  const { manager, root, blocksScope } = installer
  const blockScope = blocksScope && manager === 'npm' ? [BLOCK_SCOPE] : []
  const env: NodeJS.ProcessEnv = { ...process.env, ...ENVIRONMENT }
  // Unset the variables that would leave out devDependencies, or install somewhere else.
  if (env.NODE_ENV === 'production') delete env.NODE_ENV
  delete env.npm_config_local_prefix
  const child = spawn(manager, [...installArguments(installer), ...FLAGS[manager], ...blockScope], {
    cwd: installer.stale?.dir ?? root,
    env,
    stdio: ['inherit', 2, 2],
  })
  const stop = (): boolean => child.kill('SIGTERM')
  signal.addEventListener('abort', stop)

  return new Promise<void>((resolve, reject) => {
    const fail = (problem: string, fix: string, cause?: unknown): void =>
      reject(new ConfiguratorError('INSTALL_FAILED', problem, { file: root, fix, cause }))
    child.once('error', (cause) => {
      const why = codeOf(cause) === 'ENOENT' ? 'it is not on the PATH' : summaryOf(cause)
      fail(`Cannot run ${manager}: ${why}.`, `Install ${manager}, or pass --no-install.`, cause)
    })
    child.once('exit', (code, killer) => {
      if (code === 0) return resolve()
      const end = killer ? `was ended by ${killer}` : `failed with exit code ${code}`
      const hint = blockScope.length > 0 ? BLOCK_HINT : ''
      fail(
        `\`${installCommand(installer)}\` ${end}.`,
        `Fix what it reports above, and try again.${hint}`,
      )
    })
  }).finally(() => signal.removeEventListener('abort', stop))
}
