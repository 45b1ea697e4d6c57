// A step takes `{ project, shell, baseline, tarballs, keepsRules, isSeparate }`, and throws if it fails.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { packStandalone } from '../pack.js'
import { readManifest, root } from '../workspace.js'
import { runScript, toolVersions } from './baseline.js'
import { isLinted, withFaults } from './faults.js'
import { CONFIGURATOR, missingFrom, runCheck, runPlainTools, snapshot } from './findings.js'

export const NOT_APPLICABLE = 'n/a'

export function requireNone(title, lines) {
  if (lines.length === 0) return
  const more = lines.length > 8 ? [`and ${lines.length - 8} more`] : []
  throw new Error([`${title}:`, ...lines.slice(0, 8), ...more].join('\n'))
}

const requireSame = (before, after) =>
  requireNone('The findings differ', [
    ...missingFrom(after, before).map((line) => `- ${line}`),
    ...missingFrom(before, after).map((line) => `+ ${line}`),
  ])

const withoutFindings = (report, isLeftOut) => ({
  ...report,
  findings: report.findings.filter((finding) => !isLeftOut(finding)),
})

/**
 * Runs the commands that docs/install.md gives for the project's package manager. To keep its rules, a
 * project adds the file that the README names.
 */
function install({ project, shell, tarballs, keepsRules, isSeparate }) {
  const page = readFileSync(join(root, 'docs/install.md'), 'utf8')
  const vendor = join(shell.dir, 'vendor')
  const name = keepsRules && !isSeparate ? 'cli' : `preset-${project.preset}`
  const file = readdirSync(tarballs).find((one) => one.startsWith(`configurator-${name}-`))
  if (isSeparate) cpSync(tarballs, vendor, { recursive: true })
  else packStandalone(join(tarballs, file), vendor)
  const [, commands] = isSeparate
    ? /```sh\n(.*?)```/s.exec(page.split(`# ${project.manager}\n`)[1])
    : new RegExp(`^\\| ${project.manager} +\\| \`(.*?)\``, 'm').exec(page)
  shell.run(`set -e\n${commands.replaceAll('preset-react', name)}`)
}

function init({ project, shell, keepsRules }) {
  const preset = keepsRules ? '' : `@configurator/preset-${project.preset} `
  shell.run(`${CONFIGURATOR} init ${preset}--yes`)
}

function check({ project, shell, baseline, keepsRules }) {
  const report = runCheck(project, shell)
  if (keepsRules) requireNone('Findings were lost', missingFrom(report, baseline.oracle))
}

/** A Flow that is too old for presets is a true problem, and the only one allowed. */
function doctor({ shell }) {
  const { stdout } = shell.run(`${CONFIGURATOR} doctor --json`, { exits: [0, 1] })
  const problems = JSON.parse(stdout).problems.map(({ problem }) => problem)
  requireNone(
    'Problems',
    problems.filter((problem) => !/^This project has Flow .* or later is needed/.test(problem)),
  )
  return problems.length > 0 ? 'old Flow' : undefined
}

function fix({ project, shell }) {
  withFaults(project, shell.dir, () => {
    const fixAll = () => {
      shell.run(`${CONFIGURATOR} check --fix`, { exits: [0, 1] })
      return snapshot(shell)
    }
    const [before, first, second] = [snapshot(shell), fixAll(), fixAll()]
    const unfixed = project.faults
      .filter(({ kind, file }) => kind === 'format' && before[file] === first[file])
      .map(({ file }) => file)
    requireNone('The first run did not format', unfixed)
    const changed = Object.keys({ ...first, ...second }).filter((f) => first[f] !== second[f])
    requireNone('The second run changed', changed)
  })
}

/** Whether a lint script failed over findings, which a preset may add, and not by crashing. */
function reportsFindings({ project, shell }, script, { status, stdout, stderr }) {
  if (!script.startsWith('lint') || status !== 1) return false
  const { findings } = runPlainTools(project, shell)
  const planted = project.faults.map(({ file }) => file)
  return findings.some(
    ({ file, rule, severity }) =>
      severity === 'error' &&
      !planted.includes(file) &&
      // oxlint prints `react(jsx-key)`.
      [basename(file), rule?.split('/').at(-1)].every((word) => (stdout + stderr).includes(word)),
  )
}

function scripts(context) {
  const { project, shell, baseline } = context
  // Where oxlint is the only tool, `init` puts the oxc preset beneath its config.
  const keepsRules = context.keepsRules && 'eslint' in project.tools
  const versions = toolVersions(project, shell.dir)
  const replaced = Object.entries(baseline.versions)
    .filter(([tool, version]) => versions[tool] !== version)
    .map(([tool, version]) => `${tool} was ${version} and is ${versions[tool]}`)
  const broken = project.scripts
    .filter((script) => baseline.exits[script] === 0)
    .flatMap((script) => {
      const result = runScript(project, shell, script)
      const runs = result.status === 0 || (!keepsRules && reportsFindings(context, script, result))
      return runs ? [] : [`the script ${script} exits ${result.status}`]
    })
  requireNone('Not as before', [...replaced, ...broken])
}

function extract({ project, shell }) {
  if (!project.tools.eslint) return NOT_APPLICABLE
  const isDecoy = ({ file }) => Object.hasOwn(project.decoys ?? {}, file)
  const before = runCheck(project, shell)
  shell.run(`${CONFIGURATOR} extract ./tools/preset --yes`)
  const after = runCheck(project, shell)
  const decoys = after.findings.filter(isDecoy).map(({ file, tool }) => `${file} ${tool}`)
  requireNone("Reported, though not by the project's scripts", decoys)
  requireSame(withoutFindings(before, isDecoy), after)
}

function eject({ project, shell }) {
  const before = runCheck(project, shell)
  shell.run(`${CONFIGURATOR} eject --yes`)
  const traces = JSON.stringify(readManifest(shell.dir)).match(/"@?configurator[^"]*"/g) ?? []
  requireNone('Still in package.json', traces)

  // Where the project had no ESLint or Prettier, `eject` has to bring the one that `check` ran.
  const ran = ['eslint', 'prettier'].filter((tool) => before.findings.some((f) => f.tool === tool))
  const tools = { ...Object.fromEntries(ran.map((tool) => [tool, '.'])), ...project.tools }
  // Like `check`, Prettier is now given everything, so the ignore file has to hold the scope.
  const after = runPlainTools({ ...project, prettierScope: '.' }, shell, tools)
  const isUnlinted = ({ tool, file }) => tool === 'eslint' && !isLinted(project, tools.eslint, file)
  requireSame(withoutFindings(before, isUnlinted), after)
}

/** The steps of each scenario, by their column in the table. */
export const SCENARIOS = {
  keep: { install, init, check, doctor, fix, scripts, extract, eject, 'scripts again': scripts },
  preset: { install, init, check, fix, scripts, eject, 'scripts again': scripts },
}
