import { isInside, type Problem } from '@configurator/core'
import { binaryToAsk } from '../binary.ts'
import { REFUSED_FIX } from '../failure.ts'
import { isRetired } from '../merge/retired.ts'
import { refusalsOf } from '../refusals.ts'
import { inSectionOrder, textOf, type Setting } from '../setting.ts'
import type { Subject } from './subject.ts'

/** The lines that stop the installed Flow, and those of the project's that the merge leaves out. */
export function settingsAreAccepted({ resolver, root, written, effective }: Subject): Problem[] {
  const binary = binaryToAsk(resolver, root.dir)
  if (binary === undefined) return []
  const problem = ({ source }: Setting, text: string, fix: string): Problem => ({
    code: 'CONFIG_INVALID',
    file: source?.file,
    line: source?.line,
    problem: text,
    fix,
  })
  const refused = (refusalsOf(binary, inSectionOrder(effective)) ?? []).map(({ setting, reason }) =>
    problem(setting, `Flow refuses this setting. ${reason}`, REFUSED_FIX),
  )
  const isOwn = ({ source }: Setting): boolean =>
    !root.presets.some(({ dir }) => isInside(dir, source?.file ?? ''))
  const isKept = ({ section, key, value }: Setting): boolean =>
    effective.some((one) => one.section === section && (one.key ?? one.value) === (key ?? value))
  const dropped = written
    .filter((setting) => isRetired(setting) && isOwn(setting) && !isKept(setting))
    .map((one) => problem(one, `Flow has retired ${textOf(one)}, so it is left out.`, 'Remove it.'))
  return [...refused, ...dropped].sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
}
