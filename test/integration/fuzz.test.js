import { execFileSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { Resolver } from '@configurator/core'
import * as kit from '@configurator/core/kit'
import { expect, test } from 'vitest'
import { rewriteScript } from '../../packages/cli/src/eject/scripts.ts'
import { callsOf, rewriteScripts } from '../../packages/cli/src/extract/scripts.ts'
import { outcomeOf, randomTexts } from '../support/fuzz.js'
import { tree, write } from '../support/tree.js'

const SHELL = [
  ...[' ', ' ', ' && ', ' || ', '; ', ' | ', ' & ', '(', ')', '"', "'", '\n', '\\', '$&', '\0'],
  ...[' > out', ' 2>&1', ' --fix', ' src', ' "a b"', 'npx ', 'A=1 ', 'tsc', ' $(pwd)', ' # c'],
]

/** Expects that the shell can parse each rewritten script, if it could parse the original. */
function expectStillShell(pairs) {
  const changed = pairs.filter(([before, after]) => before !== after && !before.includes('\0'))
  const judge = 'for script; do sh -nc " $script" 2>/dev/null; echo $?; done'
  const codes = String(execFileSync('sh', ['-c', judge, 'sh', ...changed.flat()])).split('\n')
  const valid = changed
    .map((pair, index) => ({ pair, before: codes[2 * index], after: codes[2 * index + 1] }))
    .filter(({ before }) => before === '0')
  expect(valid.length).toBeGreaterThan(30)
  expect(valid.filter(({ after }) => after !== '0').map(({ pair }) => pair)).toEqual([])
}

const TOOLS = new Map(
  ['eslint', 'prettier'].map((tool) => [tool, (paths) => [tool, ...paths].join(' ')]),
)
const ejected = (script) => outcomeOf(script, () => rewriteScript(script, TOOLS, 'package.json'))

test('eject turns any script into one that the shell still takes, or refuses it', () => {
  const calls = ['check', 'sync', 'eslint', 'doctor'].map((name) => `configurator ${name}`)
  const pairs = []
  for (const script of randomTexts([...SHELL, ...calls, ...calls], 2000, [2, 3, 5, 8])) {
    const result = ejected(script)
    if (!script.includes('configurator')) expect(result).toBe(script)
    if (typeof result === 'string') pairs.push([script, result])
  }
  expectStillShell(pairs)
})

test.each([
  ['configurator check $(git ls-files)', 'eslint $(git ls-files) && prettier $(git ls-files)'],
  ['configurator check src # all', 'eslint src && prettier src # all'],
  ['a; configurator sync && b', 'a; b'],
  ['a && configurator sync && b; configurator sync', 'a && b'],
  ['a || configurator sync && b', { refused: 'EJECT_UNSUPPORTED' }],
])('eject keeps the meaning of %s', (script, result) => {
  expect(ejected(script)).toEqual(result)
})

test('extract turns any script into one that the shell still takes', () => {
  const dir = resolve('/project')
  const flags = [{ file: join(dir, 'rc'), names: ['-c', '--config'], to: undefined }]
  const gone = new Map([[join(dir, 'old'), join(dir, 'a "$b/new')]])
  const words = ['eslint', 'eslint', ' -c rc', ' --config=rc', ' "rc"', ' old', ' --x=old']
  const pairs = []
  for (const script of randomTexts([...SHELL, ...words, ...words], 1000, [2, 3, 5, 8])) {
    const manifest = { scripts: { lint: script } }
    const draft = { dir, manifest: () => manifest, step() {} }
    outcomeOf(script, () => {
      callsOf(manifest, 'eslint')
      rewriteScripts(draft, dir, [['eslint', { flags }]], gone)
    })
    pairs.push([script, manifest.scripts.lint])
  }
  expectStillShell(pairs)
})

test("extract's tokens are pieces of any text, in order, and all its readers take them", () => {
  const pieces = [
    ...'{}[]()`\'"\\/*,:;= \n#$😀\0',
    ...['\uD800', '${', '//', '/*', '*/', '=>', '...', 'a', 'rules', '- ', '&a ', '*a', 'const '],
    ...['export default ', 'module.exports = ', 'require(', 'import.meta.', 'url', '__dirname'],
  ]
  for (const text of randomTexts(pieces, 3000)) {
    const tokens = outcomeOf(text, () => kit.tokenize(text))
    const isSound = ({ start, end, text: piece }, index) =>
      start >= (tokens[index - 1]?.end ?? 0) && end > start && text.slice(start, end) === piece
    expect(tokens.every(isSound), JSON.stringify(text)).toBe(true)
    outcomeOf(text, () => {
      kit.hasComputedImport(tokens)
      kit.locationUses(tokens, text)
      for (const file of ['a.js', 'a.json', '.rc', 'a.yaml'])
        kit.addSettings(file, text, { rules: { a: 1 }, list: [1] })
    })
  }
})

test('a string of megabytes is one token', () => {
  expect(kit.tokenize(`"${'a'.repeat(4_000_000)}"`)).toHaveLength(1)
})

test("any text in git's files gives an answer or a coded error", () => {
  const pieces = [
    ...'[]!^-*?/\\#"= \t\r\n\n\0(){}+|$.:é😀\uFEFF',
    ...['**', 'a', 'z', '[:alpha:]', '[:no:]', '[core]\n', 'excludesFile = ', 'ignoreCase', '~/'],
  ]
  const dir = tree({ 'package.json': {} })
  for (const text of randomTexts(pieces, 300)) {
    write(dir, { '.gitignore': text, '.git/info/exclude': text, '.git/config': `[core]\n${text}` })
    const resolver = new Resolver({ onWarning() {} })
    const ignore = outcomeOf(text, () => resolver.gitIgnoreOf(join(dir, 'a/z.js'), false))
    if (ignore?.pattern) expect(text).toContain(ignore.pattern)
  }
})
