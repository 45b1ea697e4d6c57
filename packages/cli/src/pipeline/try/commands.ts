import { join } from 'node:path'
import { ancestors, ConfiguratorError, Files, readManifest } from '@configurator/core'
import { wordsOf } from '../../package-commands.ts'

/** By the directory of each package, the installed commands that its scripts can call. */
export type Commands = Readonly<Record<string, readonly string[]>>

export function commandsOf(dirs: readonly string[]): Commands {
  const files = new Files()
  return Object.fromEntries(dirs.map((dir) => [dir, installedIn(files, dir)]))
}

function installedIn(files: Files, dir: string): string[] {
  return [...ancestors(dir)].flatMap((one) => files.list(join(one, 'node_modules', '.bin')) ?? [])
}

/** @throws `TRIAL_FAILED` if a script calls a command that was installed, and is no longer */
export function requireCommands(before: Commands): void {
  const files = new Files()
  for (const [dir, had] of Object.entries(before)) {
    const has = installedIn(files, dir)
    const gone = had.filter((name) => !has.includes(name))
    const { scripts = {} } = (gone.length > 0 && readManifest(files, dir)) || {}
    for (const [key, script] of Object.entries(scripts ?? {})) {
      const command = wordsOf(script).find((word) => gone.includes(word))
      if (command === undefined) continue
      const problem = `The script "${key}" cannot run after this change: \`${command}\` is no longer installed.`
      throw new ConfiguratorError('TRIAL_FAILED', problem, {
        file: join(dir, 'package.json'),
        fix: `Add the package that provides \`${command}\` to the devDependencies, and try again.`,
      })
    }
  }
}
