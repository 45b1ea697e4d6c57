import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { tree } from '../../../../test/support/tree.js'
import { FORMATS } from './formats.ts'
import { createReport } from './report.ts'

beforeEach(() => vi.stubEnv('FORCE_COLOR', '0'))
afterEach(() => vi.unstubAllEnvs())

/** The report of a run in the subdirectory `app` of a repository. */
function reportOf(...partial) {
  const cwd = join(tree({}), 'app')
  const findings = partial.map(({ file = 'a.js', ...rest }) => ({
    file: join(cwd, file),
    severity: 'error',
    message: 'Wrong',
    fixable: false,
    ...rest,
  }))
  const adapter = { tool: 'lint', title: 'Lint' }
  const checked = [...new Set(findings.map(({ file }) => file))]
  const outcomes = [{ adapter, findings, checked, fixed: [] }]
  return createReport(
    { outcomes, fixed: [], fileErrors: [], fixWithheld: false },
    { cwd, maxWarnings: Infinity },
  )
}

test('short groups by file, in order of position, and disarms control characters', () => {
  const report = reportOf(
    { file: 'b\n.js', message: 'Clear\x1b[2J', fixable: true },
    { line: 10, column: 1, message: 'First\r\nSecond', rule: 'r' },
    { line: 9, column: 2, severity: 'warning' },
  )

  expect(FORMATS.short(report).split('\n')).toEqual([
    'a.js',
    '  9:2   warning  Wrong  lint',
    '  10:1  error    First  lint(r)',
    '                 Second',
    '',
    'b\\x0a.js',
    '  -  error    Clear\\x1b[2J  lint',
    '',
    '1 problem can be fixed with --fix.',
    'Checked 2 files (Lint 2): 2 errors, 1 warning.',
  ])
})

test('github escapes what its syntax uses, and gives paths from the repository', () => {
  const report = reportOf(
    { file: 'a,b:c%.js', line: 1, column: 2, endLine: 1, endColumn: 5, message: '5%, a:\r\n::b' },
    { file: 'b.js', line: 1, column: 2, endLine: 3, endColumn: 1, severity: 'warning', rule: 'r' },
    { file: 'c.js' },
  )

  expect(FORMATS.github(report).split('\n').slice(0, -1)).toEqual([
    '::error file=app/a%2Cb%3Ac%25.js,line=1,endLine=1,col=2,endColumn=5,title=lint::5%25, a:%0D%0A::b',
    '::warning file=app/b.js,line=1,endLine=3,title=lint(r)::Wrong',
    '::error file=app/c.js,title=lint::Wrong',
  ])
})

test.each([
  [{}, true, true],
  [{ NO_COLOR: '1' }, true, false],
  [{ TERM: 'dumb' }, true, false],
  [{ FORCE_COLOR: '0' }, true, false],
  [{ FORCE_COLOR: '1' }, undefined, true],
  [{ CI: 'true' }, undefined, false],
])('with %j and isTTY %s, colour is %s', (env, isTTY, coloured) => {
  const defaults = { FORCE_COLOR: undefined, NO_COLOR: undefined, TERM: 'xterm' }
  for (const [name, value] of Object.entries({ ...defaults, ...env })) vi.stubEnv(name, value)
  const original = process.stdout.isTTY
  process.stdout.isTTY = isTTY
  const output = FORMATS.short(reportOf({}))
  process.stdout.isTTY = original

  expect(output.includes('\x1b[')).toBe(coloured)
})
