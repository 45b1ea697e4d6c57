import fs from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  applyChanges,
  ConfiguratorError,
  isConfiguratorError,
  type Change,
} from '@configurator/core'
import type { Installer } from './installer.ts'
import { runInstall } from './run-install.ts'
import { Snapshot } from './snapshot.ts'

export interface Transaction {
  /** @throws `FILE_UNWRITABLE`, `FILE_CHANGED` */
  apply(changes: readonly Change[]): void
  /** @throws `INSTALL_FAILED` */
  install(installer: Installer): Promise<void>
}

/** What an install may write beside node_modules. */
const INSTALL_FILES = [
  'package.json',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  'yarn.lock',
  '.yarnrc.yml',
  '.yarn/install-state.gz',
  '.pnp.cjs',
  '.pnp.loader.mjs',
  '.pnp.data.json',
  'bun.lock',
  'bun.lockb',
]
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Runs `work`. If it throws, or the user interrupts it, every file that it changed through the
 * transaction is put back, lock files included, and so are the packages that it installed.
 * @throws what `work` throws; `INSTALL_FAILED` if interrupted
 */
export async function transact<T>(work: (transaction: Transaction) => Promise<T> | T): Promise<T> {
  const snapshot = new Snapshot()
  const installs = new Map<string, Install>()
  let interruption = new AbortController()
  const interrupt = (): void => interruption.abort()
  for (const signal of SIGNALS) process.on(signal, interrupt)

  try {
    const result = await work({ apply, install })
    // A signal that came during synchronous work has not been seen yet.
    await setImmediate()
    interruption.signal.throwIfAborted()
    return result
  } catch (error) {
    const wasInterrupted = interruption.signal.aborted
    interruption = new AbortController()
    const outcome = await undo(snapshot, [...installs.values()], interruption.signal)
    if (wasInterrupted)
      throw new ConfiguratorError('INSTALL_FAILED', 'Interrupted.', { fix: outcome })
    if (!isConfiguratorError(error)) throw error
    const { code, problem, file, line, fix } = error
    throw new ConfiguratorError(code, problem, {
      file,
      line,
      fix: `${fix}\n${outcome}`,
      cause: error,
    })
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt)
  }

  function apply(changes: readonly Change[]): void {
    for (const change of changes) {
      snapshot.add(change.file)
      if (change.action === 'move') snapshot.add(change.to)
    }
    applyChanges(changes)
  }

  async function install(installer: Installer): Promise<void> {
    const { root } = installer
    for (const name of INSTALL_FILES) snapshot.add(join(root, name))
    const hadPackages = ['node_modules', '.pnp.cjs'].some((name) => fs.existsSync(join(root, name)))
    if (!installs.has(root))
      installs.set(root, { installer: { ...installer, stale: undefined }, hadPackages })
    interruption.signal.throwIfAborted()
    await runInstall(installer, interruption.signal)
  }
}

interface Install {
  readonly installer: Installer
  readonly hadPackages: boolean
}

/** Gives the sentence that says how things now stand. */
async function undo(snapshot: Snapshot, installs: Install[], signal: AbortSignal): Promise<string> {
  snapshot.restore()
  const advice: string[] = []
  for (const { installer, hadPackages } of installs) {
    if (!hadPackages) {
      fs.rmSync(join(installer.root, 'node_modules'), { recursive: true, force: true })
      continue
    }
    // Even a failed install may have replaced packages before it stopped.
    process.stderr.write('Putting the installed packages back.\n')
    await runInstall(installer, signal).catch(() =>
      advice.push(`Run \`${installer.manager} install\` to be sure of the installed packages.`),
    )
  }
  // That install may have written a lock file in its turn.
  const stuck = snapshot.restore()
  const files =
    stuck.length > 0
      ? `These files could not be put back: ${stuck.join(', ')}.`
      : "The project's files are as they were."
  return [files, ...advice].join(' ')
}
