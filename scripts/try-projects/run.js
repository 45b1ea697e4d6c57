// Adopts configurator in real projects, from tarballs, and checks that nothing breaks.
import { appendFileSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { recordBaseline } from './baseline.js'
import { packCheckout, printTable, runCommand, validatePlaces } from './command.js'
import { isFound } from './faults.js'
import { copyOriginal, makeOriginal } from './originals.js'
import { PROJECTS } from './projects.js'
import { openShell } from './shell.js'
import { SCENARIOS } from './steps.js'

const USAGE = `Usage: pnpm run try-projects [project...] [options]

Projects: ${Object.keys(PROJECTS).join(', ')} (all by default)

  --scenario <name>   Only keep (the project's rules) or preset (a shipped one beneath them)
  --separate          Install the separate tarballs, and not one standalone file
  --no-build-scripts  Leave out the projects' build scripts, which are slow
  --tarballs <dir>    Install these, and do not build and pack this checkout
  --dir <dir>         Where the originals are cached, and each run's copies and logs are kept`

const FAILED = 'FAIL'
const NOT_RUN = '-'
const COLUMNS = ['before', ...Object.keys(SCENARIOS.keep)]
// The steps after one of these mean nothing if it failed.
const REQUIRED = ['before', 'install', 'init', 'eject']

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scenario: { type: 'string' },
      separate: { type: 'boolean' },
      'no-build-scripts': { type: 'boolean' },
      tarballs: { type: 'string' },
      dir: { type: 'string', default: join(tmpdir(), 'configurator-projects') },
      help: { type: 'boolean' },
    },
  })
  const names = positionals.length > 0 ? [...new Set(positionals)] : Object.keys(PROJECTS)
  const scenarios = values.scenario ? [values.scenario] : Object.keys(SCENARIOS)
  const unknown = [
    ...names.filter((name) => !Object.hasOwn(PROJECTS, name)),
    ...scenarios.filter((name) => !Object.hasOwn(SCENARIOS, name)),
  ]
  if (unknown.length > 0) throw new Error(`No such project or scenario: ${unknown.join(', ')}`)
  validatePlaces(values)
  return { ...values, names, scenarios }
}

/** Runs one step with a log of its own, and returns its cell. */
function runStep(label, dir, log, step) {
  const start = Date.now()
  let cell = FAILED
  let details = ''
  try {
    cell = step(openShell(dir, log)) ?? 'ok'
  } catch (error) {
    appendFileSync(log, `${error.stack}\n`)
    details = `\n${error.message}\nLog: ${log}`.replaceAll('\n', '\n    ')
  }
  console.log(`${label}: ${cell} (${Math.round((Date.now() - start) / 1000)} s)${details}`)
  return cell
}

/** Returns the project's rows of the table, one for each scenario. */
function tryProject(name, options, { cacheDir, runDir, tarballs }) {
  const isWanted = (script) => !(options['no-build-scripts'] && /^(build|type-check)/.test(script))
  const project = { ...PROJECTS[name], scripts: PROJECTS[name].scripts.filter(isWanted) }
  const original = join(cacheDir, 'originals', name)
  const logs = join(runDir, 'logs', name)

  let baseline
  const log = join(logs, 'before.log')
  const before = runStep(`${name} before`, join(runDir, `${name}-before`), log, (shell) => {
    makeOriginal(project, openShell(original, log))
    baseline = recordBaseline(project, original, shell)
    rmSync(shell.dir, { recursive: true, force: true })
    const failing = project.scripts.filter((script) => baseline.exits[script] !== 0)
    if (failing.length > 0)
      console.log(`${name}: fail without us, so not tried: ${failing.join(', ')}`)
  })

  return options.scenarios.map((scenario) => {
    const dir = join(runDir, `${name}-${scenario}`)
    const keepsRules = scenario === 'keep'
    // A project with no formatter that keeps its rules has no formatting fault to find.
    const faults = project.faults.filter(
      (fault) => !keepsRules || isFound(fault, baseline?.oracle.findings ?? []),
    )
    const context = {
      project: { ...project, faults },
      baseline,
      tarballs,
      keepsRules,
      isSeparate: options.separate,
    }
    const cells = { before }
    for (const [column, step] of Object.entries(SCENARIOS[scenario])) {
      const stepLog = join(logs, `${scenario}-${column.replace(' ', '-')}.log`)
      cells[column] = REQUIRED.some((required) => cells[required] === FAILED)
        ? NOT_RUN
        : runStep(`${name} ${scenario} ${column}`, dir, stepLog, (shell) => {
            if (!existsSync(dir)) copyOriginal(project, original, shell)
            try {
              return step({ ...context, shell })
            } finally {
              shell.commit(column)
            }
          })
    }
    // The project's own scripts may have started a server.
    if (project.tools.flow && existsSync(dir))
      openShell(dir, join(logs, 'stop.log')).run('node_modules/.bin/flow stop', { exits: 'any' })
    return [name, scenario, ...COLUMNS.map((column) => cells[column] ?? '')]
  })
}

function main(options) {
  mkdirSync(join(options.dir, 'runs'), { recursive: true })
  // Tools report real paths, and the temporary directory is often a link.
  const cacheDir = realpathSync(options.dir)
  const runDir = mkdtempSync(join(cacheDir, 'runs', 'run-'))
  const tarballs = options.tarballs ? resolve(options.tarballs) : packCheckout(runDir)
  const places = { cacheDir, runDir, tarballs }
  const rows = options.names.flatMap((name) => tryProject(name, options, places))

  console.log()
  printTable(['project', 'scenario', ...COLUMNS], rows)
  console.log(`\nLogs are in ${join(runDir, 'logs')}. The copies beside them have a commit a step.`)
  return rows.flat().includes(FAILED) ? 1 : 0
}

await runCommand(USAGE, readOptions, main)
