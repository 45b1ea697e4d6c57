// Runs the installed product with Windows' Node under Wine, and compares each step with Linux.
import assert from 'node:assert/strict'
import { appendFileSync, mkdirSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { packCheckout, printTable, runCommand, validatePlaces } from '../try-projects/command.js'
import { CASES, manifestOf } from './cases.js'
import { openSide } from './side.js'
import { STEPS } from './steps.js'
import { requireWine, startWine } from './wine.js'

const USAGE = `Usage: pnpm run try-windows [case...] [options]

Cases: ${Object.keys(CASES).join(', ')} (all by default)

  --steps <list>    Some of ${Object.keys(STEPS).join(',')}
  --tarballs <dir>  Install these, and do not build and pack this checkout
  --dir <dir>       Where Node, the Wine prefix, the projects and the logs are kept`

const FAILED = 'FAIL'
const NOT_RUN = '-'
const MAX_SHOWN = 2000

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      steps: { type: 'string', default: Object.keys(STEPS).join(',') },
      tarballs: { type: 'string' },
      dir: { type: 'string', default: join(tmpdir(), 'configurator-windows') },
      help: { type: 'boolean' },
    },
  })
  const names = positionals.length > 0 ? [...new Set(positionals)] : Object.keys(CASES)
  const steps = values.steps.split(',').filter(Boolean)
  const unknown = [
    ...names.filter((name) => !Object.hasOwn(CASES, name)),
    ...steps.filter((name) => !Object.hasOwn(STEPS, name)),
  ]
  if (unknown.length > 0) throw new Error(`No such case or step: ${unknown.join(', ')}`)
  validatePlaces(values)
  if (!values.help) requireWine()
  return { ...values, names, steps: Object.keys(STEPS).filter((name) => steps.includes(name)) }
}

/** Returns the case's column of the table. */
function tryCase(name, { steps, dir, tarballs, wine }) {
  const setup = CASES[name]
  if (setup.needsRust && !wine.runsRust) {
    console.log(
      `${name}: not run. Its tools need bcryptprimitives.dll, which ${wine.version} lacks.`,
    )
    return ['install', ...steps].map(() => NOT_RUN)
  }

  function runStep(step, action) {
    const log = join(dir, name, 'logs', `${step}.log`)
    const start = Date.now()
    rmSync(log, { force: true })
    let stage = 'On Linux'
    let details = ''
    try {
      const expected = action(openSide(dir, name, log))
      stage = 'Under Wine'
      const actual = action(openSide(dir, name, log, wine))
      stage = 'Wine (+) differs from Linux (-)'
      assert.deepEqual(actual, expected)
    } catch (error) {
      appendFileSync(log, `${error.stack}\n`)
      const shown = error.message.slice(0, MAX_SHOWN)
      details = `\n${stage}: ${shown}\nLog: ${log}`.replaceAll('\n', '\n    ')
    }
    const cell = details ? FAILED : 'ok'
    console.log(`${name} ${step}: ${cell} (${Math.round((Date.now() - start) / 1000)} s)${details}`)
    return cell
  }

  const files = { ...setup.files, 'package.json': manifestOf(setup, readdirSync(tarballs)) }
  const installed = runStep('install', (side) => side.create(files, tarballs))
  const afresh = (step) => (side) => {
    side.reset()
    return STEPS[step](side, setup)
  }
  const cells = steps.map((step) => (installed === FAILED ? NOT_RUN : runStep(step, afresh(step))))
  return [installed, ...cells]
}

function main(options) {
  mkdirSync(options.dir, { recursive: true })
  // Tools report real paths, and the temporary directory is often a link.
  const dir = realpathSync(options.dir)
  const tarballs = options.tarballs ?? packCheckout(dir)
  const wine = startWine(dir)
  let columns
  try {
    columns = options.names.map((name) => tryCase(name, { ...options, dir, tarballs, wine }))
  } finally {
    wine.stop()
  }

  console.log()
  printTable(
    ['step', ...options.names],
    ['install', ...options.steps].map((step, i) => [step, ...columns.map((cells) => cells[i])]),
  )
  console.log(
    `\nThis was ${wine.version}, not Windows. Logs are in ${join(dir, '<case>', 'logs')}.`,
  )
  const cells = columns.flat()
  if (cells.every((cell) => cell === NOT_RUN)) return 2
  return cells.includes(FAILED) ? 1 : 0
}

await runCommand(USAGE, readOptions, main)
