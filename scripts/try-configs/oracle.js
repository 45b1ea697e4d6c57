// What the stock tools make of a case's files in src/.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { runForJson } from '../try-projects/findings.js'
import { hash } from '../try-projects/originals.js'
import { quote, writeFiles } from '../try-projects/shell.js'
import { requireNone } from '../try-projects/steps.js'
import { resetFiles } from './install.js'

const MAX_FIX_ROUNDS = 5

// Config files and manifests differ between the projects, so only the samples are compared.
const isSample = (file) => file.startsWith('src/')

export const samplesOf = ({ files }) =>
  Object.fromEntries(Object.entries(files).filter(([file]) => isSample(file)))

export const readSamples = (setup, dir) =>
  Object.fromEntries(
    Object.keys(samplesOf(setup)).map((file) => [file, readFileSync(join(dir, file), 'utf8')]),
  )

/**
 * Gives findings in the form of `check` a `key` to compare. Their paths start at `cwd`. Only those
 * in the samples and in `otherFiles` are kept.
 */
export const toComparable = (findings, dir, { cwd = '.', otherFiles = [] } = {}) =>
  findings
    .map((finding) => ({ ...finding, file: relative(dir, resolve(dir, cwd, finding.file)) }))
    .filter(({ file }) => isSample(file) || otherFiles.includes(file))
    .map(({ tool, file, line, column, rule = null, severity, message }) =>
      tool === 'prettier'
        ? { rule: tool, key: `${file} ${tool}`, message }
        : { rule, key: `${file}:${line}:${column} ${severity} ${rule}`, message },
    )

export const fromEslint = (file, messages) =>
  messages.map(({ ruleId, severity, ...rest }) => ({
    ...rest,
    tool: 'eslint',
    file,
    rule: ruleId,
    severity: severity === 2 ? 'error' : 'warning',
  }))

// Each returns its findings: with `fix`, those that are left.
const TOOLS = {
  eslint(shell, { fix, eslintFlags = '' }) {
    const command = `node_modules/.bin/eslint --format json ${eslintFlags} ${fix ? '--fix src' : '.'}`
    const results = runForJson(shell, command, { exits: [0, 1] })
    return results.flatMap(({ filePath, messages }) => fromEslint(filePath, messages))
  },

  prettier(shell, { fix, otherFiles = [] }) {
    const rest = fix ? '--write' : otherFiles.map(quote).join(' ')
    const command = `node_modules/.bin/prettier --list-different --ignore-unknown src ${rest}`
    const { stdout } = shell.run(command, { exits: [0, 1] })
    return fix ? [] : (stdout.match(/.+/g) ?? []).map((file) => ({ tool: 'prettier', file }))
  },
}

export const toolsOf = (setup) => Object.keys(TOOLS).filter((tool) => setup[tool])

/**
 * Runs the project's stock tools. Returns their `findings`, the texts that each tool's fix gives
 * (`fixedBy`), those that all give in turn (`fixed`), and the findings `remaining` in these.
 */
export function runStockTools(setup, shell, { eslintFlags, otherFiles }) {
  const tools = toolsOf(setup)
  const run = (tool, fix) =>
    toComparable(TOOLS[tool](shell, { fix, eslintFlags, otherFiles }), shell.dir, { otherFiles })
  const read = () => readSamples(setup, shell.dir)
  const findings = tools.flatMap((tool) => run(tool, false))

  const fixedBy = {}
  let remaining
  for (const tool of tools) {
    writeFiles(shell.dir, samplesOf(setup))
    remaining = run(tool, true)
    fixedBy[tool] = read()
  }
  if (tools.length > 1) {
    writeFiles(shell.dir, fixedBy[tools[0]])
    for (let round = 0, before; round < MAX_FIX_ROUNDS; round++) {
      before = read()
      remaining = tools.toReversed().flatMap((tool) => run(tool, true))
      if (isDeepStrictEqual(read(), before)) break
    }
  }
  const fixed = read()
  writeFiles(shell.dir, samplesOf(setup))
  return { findings, fixedBy, fixed, remaining }
}

/** Agreement means nothing unless the stock tools show what the case is about. */
function requireEvidence({ eslint, prettier, finds = [], prints = [] }, { findings, fixedBy }) {
  const formatted = Object.values(fixedBy.prettier ?? {}).join('\n')
  requireNone('The case is vacuous', [
    ...(eslint && finds.length === 0 ? ['it names no rule in `finds`'] : []),
    ...(prettier && prints.length === 0 ? ['it names no text in `prints`'] : []),
    ...[...finds, ...(prettier ? ['prettier'] : [])]
      .filter((rule) => !findings.some((finding) => finding.rule === rule))
      .map((rule) => `no finding of ${rule}`),
    ...prints.filter((text) => !formatted.includes(text)).map((text) => `not printed: ${text}`),
    ...findings
      .filter(({ message }) => /^(Parsing error|Resolve error|Definition for rule)/.test(message))
      .map(({ key, message }) => `${key} ${message}`),
  ])
}

/** Runs the stock tools under the case's own set-up, unless their result is kept. */
export function recordOracle(setup, shell) {
  const files = { ...setup.files, ...(setup.stock ?? setup.config) }
  const inputs = [files, setup.eslintFlags, statSync(`${shell.dir}.ready`).mtimeMs]
  const kept = `${shell.dir}.${hash(JSON.stringify(inputs)).slice(0, 12)}.json`
  if (!existsSync(kept)) {
    resetFiles(shell, files)
    writeFileSync(kept, JSON.stringify(runStockTools(setup, shell, setup), null, 2))
  }
  const oracle = JSON.parse(readFileSync(kept, 'utf8'))
  requireEvidence(setup, oracle)
  return oracle
}
