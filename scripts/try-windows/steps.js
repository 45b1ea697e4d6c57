// A step runs once on Linux and once under Wine. It asserts what must hold on each, and returns what
// must be the same on both.
import assert from 'node:assert/strict'
import { existsSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { crlf } from './side.js'

const FAULTY = 'src/Faulty.js'
const LOUD = 'src/Deep Dir/Loud.js'
const FIXED = crlf("// Café\nconst text = 'a'\nexport const is = (a) => a == text\n")
const LOADED = 'The config was loaded.'

function report(side, args = [], options = {}) {
  const line = ['check', '--format', 'json', ...args]
  const { stdout, stderr } = side.run('configurator', line, { exits: [1], ...options })
  return { ...JSON.parse(stdout), stderr }
}

const namesIn = ({ findings }) =>
  findings.map(({ file, rule, tool }) => `${file} ${rule ?? tool}`).sort()

/** Unformatted configs are compared between the systems, and are not among the planted faults. */
function assertFound(result, expected) {
  const planted = namesIn(result).filter((one) => !/^[^ ]*\.json /.test(one))
  assert.deepEqual(planted, expected.toSorted())
  return result
}

const sync = (side, ...args) => side.run('configurator', ['sync', '--pointers', ...args])

function check(side, { found }) {
  const { stdout } = side.run('configurator', ['check'], { exits: [1] })
  assert.match(stdout, /eqeqeq/)
  return [assertFound(report(side), found), stdout.replaceAll('\\', '/')]
}

function fix(side) {
  const result = report(side, ['--fix'])
  assert.equal(side.read(FAULTY), FIXED)
  return [result, side.changes()]
}

function cache(side, { found, config }) {
  // ESLint's config can say when it is loaded. oxlint's results are never kept.
  const isKept = config === '.eslintrc.json'
  const script = (text) => `console.error('${LOADED}')\nmodule.exports = ${text}`
  if (isKept) side.write({ '.eslintrc.cjs': script(side.read(config)) })
  const run = () => report(side, ['src'])
  const [first, second] = [assertFound(run(), found), assertFound(run(), found)]
  if (isKept) {
    assert.ok(first.stderr.includes(LOADED), 'The first run must load the config')
    assert.ok(!second.stderr.includes(LOADED), 'The second run must come from the cache')
  }

  const file = join(side.dir, 'src/Clean.js')
  const { atime, mtime } = statSync(file)
  side.write({ 'src/Clean.js': side.read('src/Clean.js').replace('a === b', 'a == !b') })
  utimesSync(file, atime, mtime)
  const edited = assertFound(run(), [...found, 'src/Clean.js eqeqeq'])

  side.write(isKept ? { '.eslintrc.cjs': script('{}\n') } : { [config]: '{}\n' })
  const rest = namesIn(edited).filter((one) => !one.endsWith('no-console'))
  return [second, edited, assertFound(run(), rest)].map(({ findings }) => findings)
}

/** The working directory, and the command's own path, in other spellings. */
function cwd(side, { found }) {
  const below = found.map((one) => one.replace('src/', ''))
  return [
    assertFound(report(side, [], { spelling: 'drive', own: 'drive' }), found),
    assertFound(report(side, [], { spelling: 'upper', cwd: 'src' }), below),
  ]
}

/** Paths with backslashes, relative and absolute, in each spelling. */
function paths(side, { found }) {
  const explain = ['explain', side.spell(LOUD, 'upper'), '--json']
  const explained = JSON.parse(side.run('configurator', explain).stdout)
  assert.match(JSON.stringify(explained), /rules\.no-console/)
  const named = found.filter((one) => one.startsWith(FAULTY) || one.startsWith(LOUD))
  return [
    assertFound(report(side, [side.spell('./src/Deep Dir/'), side.path(FAULTY, 'drive')]), named),
    assertFound(report(side, [side.spell('src', 'upper')]), found),
    explained,
  ]
}

function generate(side, { generated }) {
  side.run('configurator', ['sync', '--pointers', '--check'], { exits: [1] })
  sync(side)
  const changes = side.changes()
  for (const file of generated) assert.ok(changes[file], `${file} must be written`)
  // As git checks them out with `core.autocrlf`.
  side.write(Object.fromEntries(Object.entries(changes).filter(([, text]) => text !== null)))
  side.run('configurator', ['sync', '--pointers', '--check'], { spelling: 'upper' })
  return changes
}

const lines = (text) => text.replaceAll('\\', '/').trim().split(/\r?\n/).sort()

/** How each stock tool is run, and what of its output is compared. */
const STOCK = {
  eslint: (run) =>
    JSON.parse(run(['--format', 'json', 'src'], [1]).stdout).flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId, line, column }) => `${filePath}:${line}:${column} ${ruleId}`),
    ),
  prettier: (run, side) => [
    run([side.spell(FAULTY)], [0]).stdout,
    ...lines(run(['--list-different', 'src', 'dist'], [1]).stdout),
  ],
  stylelint: (run) => lines(run(['--formatter', 'unix', 'src/**/*.css'], [2]).stderr),
  tsc: (run) => lines(run(['--noEmit'], [1, 2]).stdout),
  oxlint: (run) => lines(run(['--format', 'unix'], [1]).stdout),
  oxfmt: (run, side) => [
    run([`--stdin-filepath=${side.spell(FAULTY)}`], [0], side.read(FAULTY)).stdout,
    ...lines(run(['--list-different', 'src', 'dist'], [1]).stdout),
  ],
}

/** @param prefix `['configurator']` for the tools' subcommands */
function runTools(side, { stock }, { prefix = [], spelling } = {}) {
  return Object.entries(stock).map(([tool, sign]) => {
    const [command, ...start] = [...prefix, tool]
    const run = (args, exits, input) =>
      side.run(command, [...start, ...args], { exits, input, spelling })
    const output = STOCK[tool](run, side)
    assert.ok(output.join().includes(sign), `${tool} must give ${sign}, and gave ${output}`)
    return output
  })
}

function subcommands(side, setup) {
  return runTools(side, setup, { prefix: ['configurator'], spelling: 'drive' })
}

/** The stock commands: drop-ins with no file, or else pointers and generated files. */
function stock(side, setup) {
  if (setup.needsSync) sync(side)
  return runTools(side, setup, { spelling: 'drive' })
}

function serve(side, { config }) {
  const about = (file, spelling) => ({ filePath: side.path(file, spelling), text: side.read(file) })
  const answers = side.serve([
    ['lint', { ...about(FAULTY), fix: true }],
    ['format', about(FAULTY, 'drive')],
    ['lint', about('dist/Ignored.js', 'drive')],
    ['lint', about(LOUD, 'drive')],
    ['write', { filePath: side.path(config), text: '{}\r\n' }],
    ['lint', about(LOUD, 'drive')],
    ['resolve', { filePath: side.path(LOUD) }],
  ])
  assert.deepEqual(
    answers.flatMap(({ error }) => error ?? []),
    [],
  )
  const [fixed, formatted, ignored, before, after] = answers
  assert.match(fixed.output, /\r\nconst text/)
  assert.equal(formatted.text, FIXED.replace('const', 'let'))
  assert.equal(ignored.ignored, true)
  assert.deepEqual(
    [before, after].map(({ messages }) => messages.map(({ ruleId }) => ruleId)),
    [['no-console'], []],
  )
  return answers
}

/** It changes what is installed, so it comes last. */
function eject(side, setup) {
  if (setup.needsSync) sync(side)
  const before = runTools(side, setup)
  side.eject()
  const changes = side.changes()
  assert.doesNotMatch(changes['package.json'], /configurator|[^\r]\n/)
  assert.ok(!existsSync(join(side.dir, 'node_modules/@configurator/core')), 'Ours must be gone')
  assert.deepEqual(runTools(side, setup), before)
  return changes
}

export const STEPS = {
  check,
  fix,
  cache,
  cwd,
  paths,
  sync: generate,
  subcommands,
  stock,
  serve,
  eject,
}
