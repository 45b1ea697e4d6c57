// A route takes `{ setup, oracle, shell, cli, original }`, and throws if it differs from the oracle.
// Each starts in another directory, as the result must not depend on that.
import { readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { startServer } from '../../test/support/rpc-client.js'
import { compare } from '../agreement/compare.js'
import { runForJson } from '../try-projects/findings.js'
import { copyOriginal } from '../try-projects/originals.js'
import { quote, writeFiles } from '../try-projects/shell.js'
import { requireNone } from '../try-projects/steps.js'
import { fromEslint, readSamples, runStockTools, samplesOf, toComparable } from './oracle.js'

/** Rules in the case's `upstream` may differ, and no others. */
function findingDifferences({ upstream = {} }, expected, actual) {
  const { missing, extra } = compare(expected, actual)
  const describe = (sign, findings) =>
    findings
      .filter(({ rule }) => !Object.hasOwn(upstream, rule))
      .map(({ key, message = '' }) => `${sign} ${key} ${message.split('\n')[0].slice(0, 160)}`)
  return [...describe('+', extra), ...describe('-', missing)]
}

const textDifferences = (expected, actual) =>
  Object.keys(expected)
    .filter((file) => expected[file] !== actual[file])
    .map((file) => {
      const [theirs, ours] = [expected[file].split('\n'), actual[file].split('\n')]
      const index = [...theirs, undefined].findIndex((line, i) => line !== ours[i])
      const [was, is] = [theirs, ours].map((lines) => JSON.stringify(lines[index]))
      return `${file}:${index + 1} should be ${was}, and is ${is}`
    })

function runCheck({ shell, cli }, flags, cwd) {
  const command = `node ${quote(cli)} check --no-cache --format json ${flags}`
  const { findings } = runForJson(shell, command, { cwd, exits: [0, 1] })
  return toComparable(findings, shell.dir, { cwd })
}

function check(context) {
  const { setup, oracle } = context
  const findings = runCheck(context, '', '.')
  requireNone('Not as stock', findingDifferences(setup, oracle.findings, findings))
}

function fix(context) {
  const { setup, oracle, shell } = context
  try {
    const remaining = runCheck(context, '--fix', 'src')
    requireNone('Not as stock', [
      ...textDifferences(oracle.fixed, readSamples(setup, shell.dir)),
      ...findingDifferences(setup, oracle.remaining, remaining),
    ])
  } finally {
    writeFiles(shell.dir, samplesOf(setup))
  }
  return isDeepStrictEqual(oracle.fixed, samplesOf(setup)) ? 'no fixes' : undefined
}

async function serve({ setup, oracle, shell, cli }) {
  const node = shell.run('node -p process.execPath').stdout.trim()
  const server = startServer(dirname(shell.dir), [], shell.env, cli, node)
  async function call(method, params) {
    const stopped = server.exited.then(() => ({ error: { message: server.stderr } }))
    const { error, ...result } = await Promise.race([server.call(method, params), stopped])
    if (error) throw new Error(`${method} failed on ${params.filePath}\n${error.message}`)
    return result
  }

  const findings = []
  const fixedBy = { eslint: {}, prettier: {} }
  try {
    for (const [file, text] of Object.entries(samplesOf(setup))) {
      const params = { filePath: join(shell.dir, file), text }
      findings.push(...fromEslint(file, (await call('lint', params)).messages))
      fixedBy.eslint[file] = (await call('lint', { ...params, fix: true })).output ?? text
      fixedBy.prettier[file] = (await call('format', params)).text
      if (fixedBy.prettier[file] !== text) findings.push({ tool: 'prettier', file })
    }
  } finally {
    await server.stop()
  }
  requireNone('Not as stock', [
    ...findingDifferences(setup, oracle.findings, toComparable(findings, shell.dir)),
    ...Object.entries(oracle.fixedBy).flatMap(([tool, texts]) =>
      textDifferences(texts, fixedBy[tool]),
    ),
  ])
}

function eject({ setup, oracle, shell, cli, original }) {
  rmSync(shell.dir, { recursive: true, force: true })
  copyOriginal({ manager: 'pnpm' }, original, shell)
  shell.commit('Add the samples')
  shell.run(`node ${quote(cli)} eject --yes`)
  const manifest = readFileSync(join(shell.dir, 'package.json'), 'utf8')
  requireNone('Still in package.json', manifest.match(/"(@?configurator|@team)[^"]*"/g) ?? [])

  // The files that `eject` adds must pass, or a project that was clean would fail.
  const otherFiles = shell.run('git ls-files --others --exclude-standard').stdout.match(/.+/g) ?? []
  const { findings, fixed, remaining } = runStockTools(setup, shell, { otherFiles })
  requireNone('Not as stock', [
    ...findingDifferences(setup, oracle.findings, findings),
    ...textDifferences(oracle.fixed, fixed),
    ...findingDifferences(setup, oracle.remaining, remaining),
  ])
}

export const ROUTES = { check, fix, serve, eject }
