import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ConfiguratorError } from '@configurator/core'
import spawn from 'cross-spawn'
import type { Plan } from '../plan/plan.ts'
import { BASELINE_VARIABLE, type Baseline } from '../try/trial.ts'

const isPnp = (root: string): boolean => existsSync(join(root, '.pnp.cjs'))

/** This process cannot see a new Plug'n'Play map, and an install can move the CLI's own files. */
export function needsNewProcess({ draft }: Plan): boolean {
  return isPnp(draft.installer.root) || !existsSync(fileURLToPath(import.meta.url))
}

/**
 * Has the CLI that was just installed do the remaining steps.
 * @throws `INSTALL_FAILED`
 */
export function delegate(
  { draft: { dir, installer }, finish }: Plan,
  baseline: Baseline | undefined,
): void {
  const bins = [dir, installer.root].map((one) => join(one, 'node_modules', '.bin', 'configurator'))
  const [command = '', ...args] = isPnp(installer.root)
    ? ['yarn', 'run', 'configurator']
    : bins.filter(existsSync).slice(0, 1)
  const scratch = mkdtempSync(join(tmpdir(), 'configurator-'))
  const handed = join(scratch, 'baseline.json')
  writeFileSync(handed, JSON.stringify(baseline))
  const { status } = spawn.sync(command || 'configurator', [...args, ...finish, '--no-install'], {
    cwd: dir,
    env: { ...process.env, [BASELINE_VARIABLE]: handed },
    stdio: 'inherit',
  })
  rmSync(scratch, { recursive: true, force: true })
  if (status === 0) return
  throw new ConfiguratorError('INSTALL_FAILED', 'The installed preset does not work.', {
    file: dir,
    fix: 'Fix what is reported above, and try again.',
  })
}
