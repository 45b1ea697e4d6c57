import type { Setting } from '../setting.ts'
import { isRegex, regexToGlobs } from './regex-to-globs.ts'
import { isRetired, RENAMED_OPTIONS } from './retired.ts'

/** A setting as today's Flow spells it. One that has no such form is dropped, and `warn` told why. */
export function modernize(setting: Setting, warn: (problem: string) => void): Setting[] {
  const { section, key = '', value } = setting
  const drop = (problem: string): Setting[] => {
    warn(problem)
    return []
  }

  if (isRetired(setting)) {
    const name = section === 'options' ? `option ${key}` : `lint ${setting.key ?? value}`
    return drop(`Flow has retired the ${name}, so it is left out.`)
  }
  if (section === 'options') return [{ ...setting, key: RENAMED_OPTIONS.get(key) ?? key }]
  if (section === 'include') {
    return [{ ...setting, value: value.replace(/^(glob:|<PROJECT_ROOT>\/)/, '') }]
  }
  if (section !== 'ignore' && section !== 'untyped') return [setting]

  const sign = value.startsWith('!') ? '!' : ''
  const pattern = value.slice(sign.length)
  const asGlob = /^(?:glob:|<PROJECT_ROOT>\/(?=.*\*\*))(.*)/.exec(pattern)?.[1]
  const globs =
    asGlob === undefined && isRegex(pattern) ? regexToGlobs(pattern) : [asGlob ?? pattern]
  if (globs) return globs.map((glob) => ({ ...setting, value: sign + glob }))
  return drop(
    `[${section}] now takes globs, and ${pattern} has no exact one, so it is left out. Rewrite it as a glob.`,
  )
}
