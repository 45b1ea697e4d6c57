import type { Files } from '../files/files.ts'
import { basename, join } from 'node:path'
import { readManifest } from './manifest.ts'
import { ancestorsInRepository } from '../ignore/repository.ts'
import { shellOperands } from '../errors/text.ts'

export type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'bun'

const MARKERS: Readonly<Record<string, PackageManager>> = {
  'pnpm-lock.yaml': 'pnpm',
  'pnpm-workspace.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  '.yarnrc.yml': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
}

function named(text: unknown): PackageManager | undefined {
  if (typeof text !== 'string') return undefined
  return /^(npm|pnpm|yarn|bun)[@/]/.exec(text)?.[1] as PackageManager | undefined
}

/** The project's package manager: by `packageManager`, then by lock file, then by who ran us. */
export function detectPackageManager(files: Files, fromDir: string): PackageManager {
  for (const dir of ancestorsInRepository(files, fromDir)) {
    const [marker] = files.find(dir, Object.keys(MARKERS))
    const manager =
      named(readManifest(files, dir)?.packageManager) ?? MARKERS[basename(marker ?? '')]
    if (manager) return manager
  }
  return named(process.env.npm_config_user_agent) ?? 'npm'
}

/** The command, for a message, that adds a devDependency to the package in `dir`. */
export function addCommand(files: Files, dir: string, name: string): string {
  const manager = detectPackageManager(files, dir)
  if (manager === 'npm') return `npm install --save-dev ${shellOperands([name])}`
  const atPnpmRoot = manager === 'pnpm' && files.kind(join(dir, 'pnpm-workspace.yaml')) === 'file'
  return `${manager} add -D ${atPnpmRoot ? '-w ' : ''}${shellOperands([name])}`
}

/** The command, for a message, that removes dependencies from the package in `dir`. */
export function removeCommand(files: Files, dir: string, names: readonly string[]): string {
  const manager = detectPackageManager(files, dir)
  return `${manager} ${manager === 'npm' ? 'uninstall' : 'remove'} ${shellOperands(names)}`
}
