import { createRequire } from 'node:module'
import { isInside, type DiagnoseRequest, type Problem } from '@configurator/core'
import { samplesOf, type Sample } from './samples.ts'

/** Every formatter changes it, and what comes back shows the style. */
const UNFORMATTED = 'if (a)   {\nb("c")\n}\n'

type Judge = (options: readonly unknown[], formatted: string) => boolean

const flag = (options: unknown, key: string): unknown =>
  (options as Record<string, unknown> | undefined)?.[key]

/** Whether a rule fights, for those where that depends on its options and on the style. */
const JUDGES = new Map<string, Judge>([
  [
    'quotes',
    // A formatter takes the other quote where that saves an escape.
    ([style = 'double', more], formatted) =>
      style !== (formatted.includes("'") ? 'single' : 'double') ||
      (more !== 'avoid-escape' && flag(more, 'avoidEscape') !== true),
  ],
  ['semi', ([when = 'always'], formatted) => (when === 'always') !== formatted.includes(';')],
  ['dot-location', ([where = 'object']) => where !== 'property'],
  ['new-parens', ([when = 'always']) => when !== 'always'],
  ['rest-spread-spacing', ([when = 'never']) => when !== 'never'],
  [
    'no-mixed-spaces-and-tabs',
    ([smart], formatted) => formatted.includes('\t') && smart !== 'smart-tabs' && smart !== true,
  ],
  // Without semicolons, a formatter puts one before a line that could continue the last.
  ['no-extra-semi', (_, formatted) => !formatted.includes(';')],
  ['no-floating-decimal', () => false],
  ['no-whitespace-before-property', () => false],
  [
    'no-tabs',
    ([options], formatted) => formatted.includes('\t') && !flag(options, 'allowIndentationTabs'),
  ],
])

/** One problem for each config file that turns on rules about what the formatter decides. */
export async function rulesAgreeWithFormatter(request: DiagnoseRequest): Promise<Problem[]> {
  const bySource = new Map<string, Set<string>>()
  for (const sample of (await samplesOf(request)).samples) {
    const suspects = Object.entries(sample.rules).filter(
      ([id, [severity]]) => severity > 0 && id in layoutRules(),
    )
    if (suspects.length === 0 || !/\.[cm]?[jt]sx?$/.test(sample.file)) continue
    const formatted = await request.format(sample.file, UNFORMATTED)
    if (formatted === UNFORMATTED) continue
    for (const [id, [, ...options]] of suspects) {
      const judge = JUDGES.get(id.replace(/^(@stylistic(\/[jt]s)?|@typescript-eslint|babel)\//, ''))
      // The list has 0 for a rule that code can satisfy along with the formatter, as `curly`.
      if (!(judge ? judge(options, formatted) : layoutRules()[id] === 'off')) continue
      const source = sourceOf(sample, id) ?? request.project.manifest
      bySource.set(source, (bySource.get(source) ?? new Set<string>()).add(id))
    }
  }
  return [...bySource].map(([file, ids]) => conflict(request, file, [...ids].sort()))
}

function layoutRules(): Record<string, 0 | 'off'> {
  const require = createRequire(import.meta.url)
  return (require('eslint-config-prettier') as { rules: Record<string, 0 | 'off'> }).rules
}

function sourceOf({ entries }: Sample, id: string): string | undefined {
  const turnsOn = (setting: unknown): boolean =>
    setting !== undefined && !new Set<unknown>([0, 'off']).has([setting].flat()[0])
  return entries.filter(({ config }) => turnsOn(config.rules?.[id])).at(-1)?.source
}

function conflict({ project, preset }: DiagnoseRequest, file: string, ids: string[]): Problem {
  const isOwn = isInside(preset?.root ?? project.dir, file) && !/[\\/]node_modules[\\/]/.test(file)
  const where = isOwn ? 'this file' : `the ${preset ? 'preset' : 'project'}'s own ESLint config`
  const rules = ids.map((id) => `"${id}": "off"`).join(', ')
  return {
    code: 'RULES_FIGHT_FORMATTER',
    file,
    problem: `These rules can reject what the formatter writes: ${ids.join(', ')}.`,
    fix: `Turn them off in ${where}: "rules": { ${rules} }`,
  }
}
