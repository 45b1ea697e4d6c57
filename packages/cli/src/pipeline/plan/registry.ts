import { homedir } from 'node:os'
import { join } from 'node:path'
import { ConfiguratorError, type Files } from '@configurator/core'
import { isModernYarn } from '../install/installer.ts'
import type { Draft } from './draft.ts'

const SCOPED = '@configurator:registry'

/** npm takes a setting from a variable in either case, and passes over an empty one. */
function variable(key: string): string | undefined {
  const isKey = ([name, value]: [string, unknown]): boolean =>
    name.toLowerCase() === `npm_config_${key}` && value !== ''
  return Object.entries(process.env).findLast(isKey)?.[1]
}

/**
 * The registry that npm would ask for our scope in `dir`. The scope's own setting wins wherever it
 * is. For each setting, the environment comes before the project's .npmrc and then the user's.
 */
export function configuredRegistry(
  files: Files,
  dir: string,
  fromEnvironment: typeof variable = variable,
): string | undefined {
  const userconfig = variable('userconfig') ?? join(homedir(), '.npmrc')
  const configs = [join(dir, '.npmrc'), userconfig].map((file) => files.text(file) ?? '')
  const values = [SCOPED, 'registry'].flatMap((key) => [
    fromEnvironment(key),
    ...configs.map((text) => valueIn(text, key)),
  ])
  return values.find((value) => value !== undefined)
}

/**
 * Makes sure that the project asks the registry that the CLI came from, and no other, for our scope.
 * @throws `ORIGIN_UNAVAILABLE` if the project names another one for it
 */
export function pinRegistry(draft: Draft, url: string): void {
  const { files, installer } = draft
  if (isModernYarn(files, installer)) {
    const [file, key] = [
      join(installer.root, '.yarnrc.yml'),
      ['npmScopes', 'configurator', 'npmRegistryServer'],
    ]
    const config = draft.yaml(file)
    const scoped = config.getIn(key) as string | undefined
    if (isSame(scoped ?? config.get('npmRegistryServer'), url)) return
    if (scoped !== undefined) throw conflict(file, url)
    config.setIn(key, url)
    return draft.step(`take @configurator/* from ${url}, in .yarnrc.yml`)
  }

  // The files must do by themselves, as the next install may run without today's variables.
  const inFiles = configuredRegistry(files, installer.root, () => undefined)
  if (isSame(inFiles, url) && isSame(configuredRegistry(files, installer.root), url)) return
  const file = join(installer.root, '.npmrc')
  const text = files.text(file) ?? ''
  if (isSame(valueIn(text, SCOPED), url)) return
  if (valueIn(text, SCOPED) !== undefined) throw conflict(file, url)
  const eol = /\r?\n/.exec(text)?.[0] ?? '\n'
  draft.write(file, `${text}${/[^\n]$/.test(text) ? eol : ''}${SCOPED}=${url}${eol}`)
  draft.step(`take @configurator/* from ${url}, in .npmrc`)
}

function valueIn(npmrc: string, key: string): string | undefined {
  const lines = npmrc.matchAll(new RegExp(`^\\s*"?${key}"?\\s*=\\s*["']?([^\\s"']+)`, 'gm'))
  return [...lines].at(-1)?.[1]
}

function isSame(configured: unknown, url: string): boolean {
  // One that comes from the environment is the user's to keep right.
  if (typeof configured !== 'string') return false
  return configured.includes('${') || configured.replace(/\/*$/, '') === url.replace(/\/*$/, '')
}

function conflict(file: string, url: string): ConfiguratorError {
  const problem = `This takes @configurator/* from another registry than ${url}, where the CLI came from.`
  return new ConfiguratorError('ORIGIN_UNAVAILABLE', problem, {
    file,
    fix: 'Install @configurator/cli in this project, and run the command from there.',
  })
}
