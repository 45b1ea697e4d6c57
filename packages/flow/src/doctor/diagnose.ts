import { join } from 'node:path'
import {
  addCommand,
  declaredRange,
  detectPackageManager,
  findBelow,
  findPackage,
  isInside,
  posixRelative,
  readManifest,
  runChecks,
  type DiagnoseRequest,
  type Diagnosis,
  type Problem,
  type Reference,
} from '@configurator/core'
import { checksum, recordedCopies } from '@configurator/core/kit'
import { flowConfigOf } from '../config.ts'
import { CONFIG, findRoot, ownConfigNames, type FlowRoot } from '../find-root.ts'
import { findOldFlow, FLOW_BIN } from '../flow-bin.ts'
import { readSettings } from '../setting.ts'
import { libdefsAreSeen } from './hidden-libdefs.ts'
import { settingsAreAccepted } from './refused-settings.ts'
import type { Subject } from './subject.ts'
import { patternsMatch } from './unmatched-patterns.ts'

const PROJECT_CHECKS = [
  flowIsInstalled,
  settingsAreAccepted,
  copiesAreIntact,
  patternsMatch,
  libdefsAreSeen,
]
const PRESET_CHECKS = [patternsMatch]

export async function diagnose(request: DiagnoseRequest): Promise<Diagnosis> {
  const { resolver, project, preset } = request
  const nested = preset ? [] : findBelow(resolver, project.dir, [CONFIG])
  const references: Reference[] = []
  const checks = [project.dir, ...nested].map((dir) => async (): Promise<Problem[]> => {
    const file = join(dir, CONFIG)
    const root = resolver.projectOf(file) === project ? findRoot(resolver, file) : undefined
    if (root?.dir !== dir) return []
    // The other checks judge a config by what today's Flow makes of it.
    const old = preset ? undefined : findOldFlow(resolver, dir)
    if (old) return [tooOld(request, old.version)]
    const config = root.isMerged ? flowConfigOf(resolver, file) : undefined
    if (preset) {
      const namedBy = join(preset.dir, CONFIG)
      const isOwn = (path: string): boolean =>
        root.presets.at(-1)?.dir === preset.dir &&
        isInside(preset.root, path) &&
        !posixRelative(preset.root, path).includes('node_modules/')
      const originals = config?.copies.map(({ original }) => original).filter(isOwn) ?? []
      references.push(...originals.map((original) => ({ namedBy, file: original })))
    }
    const written = filesOf(request, root).flatMap((path) => readSettings(resolver.files, path))
    const subject = { ...request, root, written, effective: config?.settings ?? written }
    return runChecks(preset ? PRESET_CHECKS : PROJECT_CHECKS, subject)
  })
  return { problems: await runChecks(checks, request), references }
}

function filesOf({ preset }: DiagnoseRequest, root: FlowRoot): string[] {
  if (preset) return [join(preset.dir, CONFIG)]
  if (!root.isMerged) return [join(root.dir, CONFIG)]
  const own = ownConfigNames(root)
  return [
    ...root.presets.map(({ dir }) => join(dir, CONFIG)),
    ...own.map((name) => join(root.dir, name)),
  ]
}

/** Flow is optional, so only a project that asks for it can lack it. */
function flowIsInstalled({ resolver: { files }, project }: Subject): Problem[] {
  const { dir, manifest: file } = project
  if (declaredRange(readManifest(files, dir), FLOW_BIN.name) === undefined) return []
  if (findPackage(files, FLOW_BIN.name, dir)) return []
  const problem = '"flow-bin" is declared but not installed, so no types are checked.'
  const fix = `Run \`${detectPackageManager(files, dir)} install\`.`
  return [{ code: 'TOOL_UNRESOLVED', file, problem, fix }]
}

function tooOld({ resolver, project }: DiagnoseRequest, version: string): Problem {
  return {
    code: 'TOOL_UNSUPPORTED',
    file: project.manifest,
    problem: `This project has Flow ${version}, but ${FLOW_BIN.supported} is needed. So \`check\` skips Flow, and ${CONFIG} is left as it is for the project's own \`flow\`.`,
    fix: `Run \`${addCommand(resolver.files, project.dir, 'flow-bin@latest')}\`, and then \`configurator sync\`.`,
  }
}

/** `sync` leaves an edited libdef or stub alone, so it would never follow the preset again. */
function copiesAreIntact({ resolver, root }: Subject): Problem[] {
  if (root.authorship !== 'generated') return []
  const { files } = resolver
  const file = join(root.dir, CONFIG)
  const wanted = flowConfigOf(resolver, file, { portable: true })?.copies ?? []
  return [...recordedCopies(files.text(file) ?? '')].flatMap(([path, sum]) => {
    const text = files.text(join(root.dir, path))
    const fresh = wanted.find((copy) => copy.path === path)?.text
    const intact = [sum, fresh === undefined ? sum : checksum(fresh)]
    if (text === undefined || intact.includes(checksum(text))) return []
    return {
      code: 'GENERATED_FILE_EDITED',
      file: join(root.dir, path),
      problem: "This copy of a preset's file has been edited, so it no longer follows the preset.",
      fix: 'Move your changes to a libdef in flow-typed/, delete this file, and run `configurator sync`.',
    }
  })
}
