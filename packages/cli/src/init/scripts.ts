import { section, type Draft } from '../pipeline/plan/draft.ts'

/** Each script takes the first of its names that is free. */
const SCRIPTS = [
  {
    command: 'configurator check',
    names: ['lint', 'check', 'lint:configurator'],
    present: /\bconfigurator check\b(?!.*--fix)/,
  },
  {
    command: 'configurator check --fix',
    names: ['format', 'fix', 'format:configurator'],
    present: /\bconfigurator check\b.*--fix/,
  },
]

/** Adds the scripts that the package lacks, and gives the name of the one that checks. */
export function addScripts(draft: Draft): string | undefined {
  const scripts = section(draft.manifest(), 'scripts')
  const [check] = SCRIPTS.map(({ command, names, present }) => {
    const existing = Object.keys(scripts).find((name) => present.test(String(scripts[name])))
    const free = names.find((name) => !Object.hasOwn(scripts, name))
    if (existing !== undefined || free === undefined) return existing
    scripts[free] = command
    draft.step(`add the script "${free}": ${command}`)
    return free
  })
  return check
}
