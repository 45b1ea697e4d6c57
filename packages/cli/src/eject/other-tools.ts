import { basename } from 'node:path'
import {
  cannotEject,
  readManifest,
  type Adapter,
  type Project,
  type Resolver,
} from '@configurator/core'
import { presetsOf } from '@configurator/core/kit'
import { unreadFiles } from '../doctor/unread-files.ts'

/**
 * Makes sure that no configuration is dropped in silence. A tool that the field or an adapter names
 * stops the ejection, and a file that nothing is known to read is named.
 * @throws `EJECT_UNSUPPORTED`
 */
export function guardOtherTools(
  resolver: Resolver,
  adapters: readonly Adapter[],
  project: Project,
): void {
  const { files } = resolver
  const able = adapters.filter((adapter) => 'eject' in adapter)
  const refuse = (tool: string, fix: string): Error =>
    cannotEject(`this command cannot write a config for ${tool}.`, project.manifest, fix)

  const field = readManifest(files, project.dir)?.configurator
  const keys = typeof field !== 'object' || Array.isArray(field) ? [] : Object.entries(field ?? {})
  const known = ['default', '$schema', ...able.map(({ tool }) => tool)]
  for (const [key, value] of keys) {
    if (value !== false && !known.includes(key.toLowerCase()))
      throw refuse(key, `Give ${key} a config of its own, and set its key in the field to false.`)
  }

  const left = presetsOf(resolver, project)
    .filter(({ isForeign }) => !isForeign)
    .flatMap(({ dir }) => unreadFiles(files, able, dir))
    .flatMap(({ file }) => file ?? [])
  for (const { tool } of adapters.filter((adapter) => !able.includes(adapter))) {
    if (resolver.layersOf(project.manifest, tool)?.presets.length)
      throw refuse(tool, `Give ${tool} a config of its own, and add "${tool}": false to the field.`)
  }
  for (const file of new Set(left))
    resolver.warn(
      `${basename(file)} is not ejected, as no adapter reads it. If a tool needs it, copy it from ${file} first.`,
    )
}
