import { findBelow, findPackage, readManifest, removeCommand, Resolver } from '@configurator/core'
import { binNames, wordsOf } from '../package-commands.ts'
import { packagesIn } from '../pipeline/plan/field.ts'

/** What becomes of the packages that the field named before a swap. None is removed unasked. */
export function describeOldPresets(dir: string, oldField: unknown): string[] {
  const resolver = new Resolver()
  const { files } = resolver
  const manifest = readManifest(files, dir) ?? {}
  const named = [dir, ...findBelow(resolver, dir, ['package.json'])].flatMap((one) =>
    packagesIn(readManifest(files, one)?.configurator),
  )
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
  const binsOf = (name: string): string[] => binNames(findPackage(files, name, dir)?.manifest)
  const words = Object.values(manifest.scripts ?? {}).flatMap(wordsOf)
  const needs = (name: string): boolean =>
    declared.some((other) => findPackage(files, other, dir)?.manifest.dependencies?.[name])

  return packagesIn(oldField)
    .filter((name) => declared.includes(name) && !named.includes(name))
    .map((name) => {
      const isShared = (bin: string): boolean =>
        declared.some((other) => other !== name && binsOf(other).includes(bin))
      const bin = binsOf(name).find(
        (one) => (one === 'configurator' || words.includes(one)) && !isShared(one),
      )
      if (bin !== undefined) return `${name} stays installed: it provides the \`${bin}\` command.`
      if (needs(name)) return `${name} stays installed: another dependency builds on it.`
      const remove = removeCommand(files, dir, [name])
      // npm unlinks a command even if another package has it too.
      const relink =
        remove.startsWith('npm ') && binsOf(name).some(isShared) ? ', then `npm install`' : ''
      return `${name} stays installed, so that you can swap back. To remove it, run \`${remove}\`${relink}.`
    })
}
