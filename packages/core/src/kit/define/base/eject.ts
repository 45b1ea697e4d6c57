import { basename, dirname, isAbsolute, join } from 'node:path'
import type { Ejection, EjectRequest } from '../../../adapter/ejection.ts'
import { shellWord } from '../../../errors/text.ts'
import type { Change } from '../../../files/changes.ts'
import { posixRelative } from '../../../files/paths.ts'
import { readManifest } from '../../../packages/manifest.ts'
import { cannotEject } from '../../eject/ejection.ts'
import { specifierFor } from '../../extract/move-module.ts'
import { recordedCopies } from '../../generated/header.ts'
import { refuseEdited } from '../../generated/plan.ts'
import type { Setup } from '../definition.ts'
import {
  extending,
  isOwn,
  namesBase,
  optedIn,
  withReferences,
  type BaseTool,
} from './own-configs.ts'

/** The base becomes a file of the project's, and those that extend it follow. */
export async function ejectBase(
  definition: BaseTool,
  { resolver, belongings }: EjectRequest,
  setup: Setup,
): Promise<Ejection> {
  const { base, generatedName = '', configNames } = definition
  const { files } = resolver
  const { dir } = setup
  const [old, file] = [join(dir, generatedName), join(dir, base.ejectedName)]
  refuseEdited(resolver, { file: old, local: configNames[0] ?? '' })
  const module = (one: string): string => {
    const { name = '' } = (files.kind(one) === 'directory' && readManifest(files, one)) || {}
    const by = belongings.presets.find(({ manifest }) => manifest.dependencies?.[name])
    if (by) belongings.dependOn(name, by)
    const taken = by ? name : belongings.take(one, one)
    return isAbsolute(taken) ? specifierFor(file, taken) : taken
  }
  const { config, copies = [] } = base.generate(setup, {
    dir,
    module,
    extending: await extending(definition, setup),
  })
  const added = [
    { path: base.ejectedName, text: `${JSON.stringify(config, null, 2)}\n` },
    ...copies,
  ]
  const changes = added.map(({ path, text }): Change => {
    const to = join(dir, path)
    if (files.kind(to)) throw cannotEject("the presets' settings are to go here.", to, 'Rename it.')
    return { action: 'write', file: to, text }
  })

  const roots = await optedIn(definition, setup)
  const layers = withReferences(roots).flatMap((own) => own.layers.map((layer) => layer.file))
  for (const own of new Set(layers)) {
    const text = files.text(own) ?? ''
    if (own === old || !isOwn(setup, own) || !namesBase(definition, text)) continue
    const redirect = (string: string): string =>
      namesBase(definition, string) ? JSON.stringify(specifierFor(own, file)) : string
    changes.push({ action: 'write', file: own, text: text.replace(/"[^"\n]*"/g, redirect) })
  }
  const copied = [...recordedCopies(files.text(old) ?? '').keys()]
  for (const one of [old, ...copied.map((path) => join(dirname(old), basename(path)))])
    if (files.kind(one)) changes.push({ action: 'remove', file: one })

  const referred = withReferences(roots.flatMap(({ references }) => references))
  const commands = roots
    .filter((root) => !referred.includes(root))
    .map((root) =>
      base.stockCommand(
        shellWord(posixRelative(dir, dirname(root.file)) || '.'),
        root.references.length > 0,
      ),
    )
  return { changes, checkCommand: () => commands.join(' && ') }
}
