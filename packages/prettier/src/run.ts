import Module from 'node:module'
import { resolve } from 'node:path'
import { Resolver, type Tool } from '@configurator/core'
import { createApi } from './api.ts'
import { configFor } from './config-for.ts'
import { isExperimental, toRegular } from './experimental-cli.ts'
import { ignoreOf } from './ignore-of.ts'
import { loadPrettier, type Prettier } from './load-prettier.ts'
import { runCli, type Command, type Replacements } from './seam.ts'
import { validate } from './validate.ts'

/**
 * Becomes the `prettier` command.
 * @param carried a drop-in's own Prettier, to run in place of the project's
 * @throws what `configFor`, `loadPrettier` and `runCli` throw
 */
export async function run(
  given: readonly string[],
  carried?: { tool: Tool; stock: Prettier },
): Promise<void> {
  const args = isExperimental(given) ? toRegular(given) : given
  const end = args.indexOf('--')
  const flags = end < 0 ? args : args.slice(0, end)
  const has = (flag: string): boolean => flags.some((arg) => arg.split('=', 1)[0] === flag)

  // Prettier's own bin does this, where Node.js can.
  const { enableCompileCache } = Module as { enableCompileCache?: () => unknown }
  enableCompileCache?.()

  const resolver = new Resolver()
  const prettier = carried ?? (await loadPrettier(resolver, process.cwd()))
  await runCli(resolver.files, prettier, args, (command) =>
    prepare(resolver, prettier.stock, command, has('--ignore-path')),
  )
}

async function prepare(
  resolver: Resolver,
  stock: Prettier,
  command: Command,
  hasIgnorePath: boolean,
): Promise<Replacements> {
  const { withNodeModules, editorconfig } = command
  const ignorePaths = hasIgnorePath ? command.ignorePaths.map((path) => resolve(path)) : undefined
  // With no pattern, the one file is that of standard input.
  const named =
    command.patterns.length > 0 ? command.patterns.map((one) => resolve(String(one))) : undefined
  const ignores = { ignorePaths, withNodeModules, cwd: process.cwd(), named }
  const isIgnored = (file: string): boolean | undefined =>
    ignoreOf(resolver, resolve(file), ignores)?.ignored

  // Prettier writes as it goes. A broken preset, even of the last package, must stop it before then.
  for (const file of command.write ? await command.files() : []) {
    if (isIgnored(file) !== false || command.config === false) continue
    const named = command.config ? resolve(command.config) : undefined
    const config = await configFor(resolver, resolve(file), { config: named, editorconfig })
    if (config) await validate(resolver, stock, config)
  }

  const api = createApi(resolver, stock, ignores)
  if (!command.cache) return { ...api, isIgnored }
  const { withPluginFingerprint } = await import('./cache-key.ts')
  return {
    ...api,
    isIgnored,
    async resolveConfig(file, request) {
      const options = await api.resolveConfig(file, request)
      const isOurs = typeof file === 'string' && isIgnored(file) !== undefined
      return options && isOurs ? withPluginFingerprint(resolver, options) : options
    },
  }
}
