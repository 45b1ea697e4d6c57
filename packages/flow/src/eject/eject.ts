import { join } from 'node:path'
import {
  entriesBelow,
  posixRelative,
  type Change,
  type Ejection,
  type EjectRequest,
} from '@configurator/core'
import { checksum, recordedCopies, withoutHeader } from '@configurator/core/kit'
import { usesFlow } from '../checked-files.ts'
import { flowConfigOf } from '../config.ts'
import { CONFIG, findRoot, LOCAL_CONFIG, nestedRoots } from '../find-root.ts'
import { findFlow, findOldFlow, FLOW_BIN, whyNoFlow } from '../flow-bin.ts'
import { printSettings } from '../setting.ts'

/** The directory of a preset's copies, as a path or within a regular expression. */
const COPIES = /\\?\.configurator\/flow(?:(\/\d+-)configurator-)?/g

/**
 * A plain .flowconfig for each Flow root of the project, with the libdefs and stubs that it names.
 * @throws what `flowConfigOf` throws
 */
export function eject(request: EjectRequest): Ejection {
  const { resolver, project, belongings: assets } = request
  const { files } = resolver
  const tool = findFlow(resolver, project.dir)
  const isInstalled = tool !== undefined
  const isUsed = isInstalled || files.find(project.dir, [CONFIG, LOCAL_CONFIG]).length > 0
  const isConfigured = findRoot(resolver, project.manifest) !== undefined
  const sources = (): string[] =>
    [...entriesBelow(resolver, project.dir)].flatMap((one) => (one.isDirectory ? [] : one.path))
  if (isConfigured && !isUsed && usesFlow(files, project.dir, sources())) {
    resolver.warn(
      `${project.dir} gets no ${CONFIG}, as ${whyNoFlow(resolver, project.dir)}. To keep the preset's, install flow-bin ${FLOW_BIN.supported} first.`,
    )
  }
  // It may have come with a preset.
  if (tool && isConfigured && !assets.isDeclared(FLOW_BIN.name, tool.version))
    assets.dependOnTool(FLOW_BIN.name, tool.version)
  const nested = nestedRoots(resolver, project)
  const changes = [...(isUsed ? [project.dir] : []), ...nested].flatMap((dir) =>
    ejectRoot(request, dir),
  )
  return { changes, ...(isInstalled && isConfigured && { checkCommand: () => 'flow full-check' }) }
}

function ejectRoot({ resolver, belongings: assets }: EjectRequest, dir: string): Change[] {
  const { files } = resolver
  const file = join(dir, CONFIG)
  const root = findRoot(resolver, file)
  if (root?.dir !== dir || (!root.isMerged && root.authorship !== 'edited')) return []
  if (root.authorship === 'absent' && findOldFlow(resolver, dir)) return []
  // Flow sees only what lies beneath its root.
  const folder = `${posixRelative(join(assets.copyDir, '..'), assets.copyDir)}/flow`
  const moved = (text: string): string => text.replace(COPIES, `${folder}$1`)
  const current = files.text(file) ?? ''
  const config = root.isMerged ? flowConfigOf(resolver, file, { portable: true }) : undefined

  const copies = new Map(config?.copies.map(({ path, text }) => [path, text]))
  const changes: Change[] = []
  for (const [path, sum] of recordedCopies(current)) {
    const text = path.startsWith('.configurator/') ? files.text(join(dir, path)) : undefined
    if (text === undefined) continue
    // A copy that someone has edited is the project's own work.
    if (!config || checksum(text) !== sum) copies.set(path, text)
    changes.push({ action: 'remove', file: join(dir, path) })
  }
  for (const [path, text] of copies) assets.copies.set(join(dir, moved(path)), text)

  const text = config ? printSettings(config.settings) : withoutHeader(current)
  changes.unshift({ action: 'write', file, text: moved(text) })
  const local = join(dir, LOCAL_CONFIG)
  return config && files.kind(local) ? [...changes, { action: 'remove', file: local }] : changes
}
