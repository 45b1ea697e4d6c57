import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { configurator } from '../../../support/run.js'
import { preset, repo, tree } from '../../../support/tree.js'

const require = createRequire(join(repo, 'packages/cli/'))
const [Ajv, addFormats] = [require('ajv-draft-04'), require('ajv-formats')]
// One pattern of the schema has a stray bracket, which a Unicode expression may not have.
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }))
const validate = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'))

function project(files, config = {}) {
  return tree({
    'package.json': { configurator: 'team' },
    ...preset('team', {
      '.eslintrc': { rules: { 'no-undef': 2, 'no-debugger': 1 } },
      '.prettierrc': { semi: false },
      ...config,
    }),
    ...files,
  })
}

const withRule = (body, url) => ({
  'eslint.config.mjs': `const create = (context) => ({ Program(node) { ${body} } })
    const r = { meta: { docs: { url: ${JSON.stringify(url)} } }, create }
    export default [{ plugins: { x: { rules: { r } } }, rules: { 'x/r': 2 } }]`,
})

/** The exit code, and the runs of a valid log by their tools' names. */
async function sarif(cwd, ...args) {
  const { code, stdout } = await configurator(cwd, ['check', '--format=sarif', ...args])
  const log = JSON.parse(stdout)
  validate(log)
  expect(validate.errors).toBeNull()
  return { code, ...Object.fromEntries(log.runs.map((run) => [run.tool.driver.name, run])) }
}

const placeOf = ({ locations }) => locations[0].physicalLocation
const notesOf = ({ invocations }) => invocations[0].toolExecutionNotifications

test('the schema refuses a log that is wrong', () => {
  expect(validate({ version: '2.1.0', runs: [{ tool: {} }] })).toBe(false)
})

test('each tool has a run, with its rules and with places from the top of the repository', async () => {
  const name = 'app/a b#%é[1].js'
  const dir = project({ [name]: '/* 😀 */ missing();\ndebugger\n' })

  const { code, ESLint, Prettier, ...others } = await sarif(join(dir, 'app'))

  expect({ code, others }).toEqual({ code: 1, others: {} })
  expect(ESLint.columnKind).toBe('utf16CodeUnits')
  expect(ESLint.tool.driver.rules).toEqual(
    ['no-undef', 'no-debugger'].map((id) => ({
      id,
      helpUri: `https://eslint.org/docs/latest/rules/${id}`,
    })),
  )
  expect(ESLint.results).toMatchObject([
    { ruleId: 'no-undef', ruleIndex: 0, level: 'error' },
    { ruleId: 'no-debugger', ruleIndex: 1, level: 'warning' },
  ])
  const { artifactLocation, region } = placeOf(ESLint.results[0])
  expect(artifactLocation).toEqual({
    uri: 'app/a%20b%23%25%C3%A9%5B1%5D.js',
    uriBaseId: '%SRCROOT%',
  })
  expect(region).toEqual({ startLine: 1, startColumn: 10, endLine: 1, endColumn: 17 })
  const base = ESLint.originalUriBaseIds['%SRCROOT%'].uri
  expect(fileURLToPath(new URL(artifactLocation.uri, base))).toBe(join(dir, name))
  expect(Prettier.results).toMatchObject([{ ruleId: 'prettier', properties: { fixable: true } }])
})

test('a clean run is valid, and so is one that checks nothing', async () => {
  const dir = project({ 'a.js': 'null\n', 'a.png': '' })
  const clean = { results: [], invocations: [{ executionSuccessful: true }] }

  expect(await sarif(dir)).toMatchObject({ code: 0, ESLint: clean, Prettier: clean })

  const { code, configurator: own } = await sarif(dir, 'a.png')
  expect(code).toBe(0)
  expect(notesOf(own)).toMatchObject([{ descriptor: { id: 'unhandled' }, level: 'warning' }])
  expect(placeOf(notesOf(own)[0]).artifactLocation.uri).toBe('a.png')
})

test('a tool that fails or is skipped has a notification, and no list of results', async () => {
  const dir = project(
    {
      'a.js': '// @flow\n',
      'package.json': { configurator: 'team', devDependencies: { 'flow-bin': '*' } },
    },
    { '.eslintrc': '{', '.flowconfig': '[options]\n' },
  )

  const { code, ESLint, Flow } = await sarif(dir)

  expect([code, ESLint.invocations[0].executionSuccessful]).toEqual([2, false])
  expect(notesOf(ESLint)).toMatchObject([{ descriptor: { id: 'SYNTAX_ERROR' }, level: 'error' }])
  expect(notesOf(Flow)).toMatchObject([{ descriptor: { id: 'tool-skipped' }, level: 'warning' }])
  expect([ESLint.results, Flow.results]).toEqual([undefined, undefined])
})

test('a file that a rule crashes on is named', async () => {
  const config = withRule("if (context.filename.endsWith('b.js')) throw new Error('No')")
  const { code, ESLint } = await sarif(project({ 'a.js': '', 'b.js': '' }, config))
  expect([code, ESLint.invocations[0].executionSuccessful]).toEqual([2, false])
  expect(notesOf(ESLint).map((note) => placeOf(note).artifactLocation.uri)).toEqual(['b.js'])
})

test.each([
  ['https://example.com/a b|{c}%#d#e', 'https://example.com/a%20b%7C%7Bc%7D%25#d%23e'],
  ['docs/r.md', undefined],
  [{}, undefined],
])('odd places, braces and the link %j stay valid', async (url, helpUri) => {
  const body = `context.report({ loc: { line: 0, column: 0 }, message: 'Use {0}' })
    context.report({ loc: { start: { line: 1, column: -1 }, end: { line: 0, column: 0 } }, message: 'b' })`

  const { ESLint } = await sarif(project({ 'a.js': '' }, withRule(body, url)))

  expect(ESLint.tool.driver.rules).toEqual([{ id: 'x/r', helpUri }])
  expect(ESLint.results[0].message.text).toBe('Use {{0}}')
  expect(ESLint.results.map((one) => placeOf(one).region)).toEqual([
    undefined,
    { startLine: 1, startColumn: 1 },
  ])
})
