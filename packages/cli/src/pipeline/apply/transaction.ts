import fs from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import {
  applyChanges,
  ConfiguratorError,
  Files,
  isConfiguratorError,
  writeAtomic,
  type Change,
} from '@configurator/core'
import { bytesOf, contentsOf, remove } from '@configurator/core/kit'
import { printWarning } from '../../output.ts'
import type { Installer } from '../install/installer.ts'
import { runInstall } from '../install/run-install.ts'
import { ownJournal, writeJournal, type Install } from './journal.ts'
import { rollBack } from './rollback.ts'
import { Snapshot } from './snapshot.ts'

export interface Transaction {
  /**
   * @param files what the plan was made from
   * @throws `FILE_UNWRITABLE`, `FILE_CHANGED`
   */
  apply(changes: readonly Change[], files: Files): void
  /** Writes a file that must not exist yet. */
  create(file: string, bytes: Uint8Array): void
  /**
   * @param prepare a change to node_modules that only another install can take back
   * @throws `INSTALL_FAILED`
   */
  install(installer: Installer, prepare?: () => void): Promise<void>
}

/** What people edit, and an install may write too. */
const SETTINGS = ['package.json', 'pnpm-workspace.yaml', '.yarnrc.yml']
/** What else it may write beside node_modules. */
const GENERATED = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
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
 * A journal lets the next run do that, if this one is killed.
 * @throws what `work` throws; `INSTALL_FAILED` if interrupted
 */
export async function transact<T>(
  command: string,
  work: (transaction: Transaction) => Promise<T> | T,
): Promise<T> {
  const snapshot = new Snapshot()
  const installs = new Map<string, Install>()
  const cwd = process.cwd()
  let journal: string | undefined = ownJournal(cwd)
  let interruption = new AbortController()
  const interrupt = (): void => interruption.abort()
  for (const signal of SIGNALS) process.on(signal, interrupt)

  try {
    const result = await work({ apply, create, install })
    // A signal that came during synchronous work has not been seen yet.
    await setImmediate()
    interruption.signal.throwIfAborted()
    return result
  } catch (error) {
    const wasInterrupted = interruption.signal.aborted
    interruption = new AbortController()
    const outcome = await rollBack(snapshot, [...installs.values()], interruption.signal)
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
    if (journal !== undefined && fs.existsSync(journal)) remove(journal)
  }

  function record(): void {
    try {
      if (journal === undefined) return
      writeJournal(journal, {
        command,
        cwd,
        files: snapshot.toJSON(),
        installs: [...installs.values()],
      })
    } catch (error) {
      if (!isConfiguratorError(error)) throw error
      printWarning(
        `If this run is killed, the next cannot undo it. ${error.file}: ${error.problem}`,
      )
      journal = undefined
    }
  }

  function apply(changes: readonly Change[], files: Files): void {
    if (changes.length === 0) return
    // A file that an earlier step has written is no longer as the plan saw it.
    const disk = new Files()
    const readers = new Map(changes.map(({ file }) => [file, snapshot.isOurs(file) ? disk : files]))
    const seen = new Map([...readers].map(([file, reader]) => [file, reader.text(file)]))
    for (const change of changes) {
      if (change.action === 'move') snapshot.willHold(change.to, bytesOf(change.file))
      snapshot.willHold(change.file, change.action === 'write' ? contentsOf(change) : null)
    }
    record()
    applyChanges(changes, { text: (file) => seen.get(file) })
  }

  function create(file: string, bytes: Uint8Array): void {
    const saved = snapshot.add(file)
    // The journal then need not hold its megabytes.
    if (saved?.original === null) saved.isGenerated = true
    record()
    writeAtomic(file, bytes, { expected: null })
  }

  async function install(installer: Installer, prepare?: () => void): Promise<void> {
    const { root } = installer
    for (const name of [...SETTINGS, ...GENERATED]) {
      const saved = snapshot.add(join(root, name))
      const isNew = saved?.original === null && saved.ours.length === 0
      if (saved && (isNew || GENERATED.includes(name))) saved.isGenerated = true
    }
    const hadPackages = ['node_modules', '.pnp.cjs'].some((name) => fs.existsSync(join(root, name)))
    if (!installs.has(root))
      installs.set(root, { installer: { ...installer, stale: undefined }, hadPackages })
    interruption.signal.throwIfAborted()
    record()
    prepare?.()
    await runInstall(installer, interruption.signal)
  }
}
