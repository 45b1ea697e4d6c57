import { dirname } from 'node:path'
import { isInside, type ModuleWriter } from '@configurator/core'

const WITH_NESTED = `/** This ESLint reads one config for a whole run, so each nested one is applied to its directory here. */
function withNested(root, own, nested) {
  const isIn = (dir, file) => file.startsWith(resolve(dir) + sep)
  const isGlobal = (one) => Object.keys(one).every((key) => ['name', 'basePath', 'ignores'].includes(key))
  const limit = (dir, configs, skips) =>
    configs.map((one) => {
      const basePath = resolve(dir, one.basePath ?? '.')
      return { ...one, basePath, ...(!isGlobal(one) && { ignores: [...(one.ignores ?? []), skips] }) }
    })
  return [
    ...limit(root, own, (file) => nested.some(([dir]) => isIn(dir, file))),
    ...nested.flatMap(([dir, configs]) => [
      { basePath: dir, ignores: ['!**/*', '**/node_modules/'] },
      ...limit(dir, configs, (file) => !isIn(dir, file)),
    ]),
  ]
}`

/**
 * An expression for the config of `dir` that also serves the directories beneath it.
 * @param all the paths of the ejected configs. Each takes in those beneath itself.
 */
export function withNested(
  writer: ModuleWriter,
  dir: string,
  own: string,
  all: readonly string[],
): string {
  const isBelow = (outer: string, file: string): boolean =>
    dirname(file) !== outer && isInside(outer, file)
  const below = all.filter((file) => isBelow(dir, file))
  const nested = below
    .filter((file) => !below.some((other) => isBelow(dirname(other), file)))
    .map((file) => `[${writer.path(dirname(file))}, ${writer.import(file, 'nested config')}]`)
  if (nested.length === 0) return own
  writer.declare("import { resolve } from 'node:path'")
  writer.declare("import { sep } from 'node:path'")
  writer.declare(WITH_NESTED)
  return `withNested(${writer.path(dir)}, ${own}, [${nested.join(', ')}])`
}
