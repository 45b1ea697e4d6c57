// The whole corpus, in a new process each time.
import { setTimeout as sleep } from 'node:timers/promises'
import { write } from '../../test/support/tree.js'
import { loadCorpus, sizeOf } from '../tools/corpus.js'
import { checkFindings, eslintFindings, unformattedFiles } from '../tools/findings.js'
import { bothSides } from '../tools/project.js'
import { assertSame, printHeader, printRow, race } from '../tools/race.js'

const files = await loadCorpus()
/** Formatted but for every `nth` file, so that the files which Prettier lists show its work. */
const tree = (nth) =>
  Object.fromEntries(
    files.map((file, index) => [file.path, index % nth === 0 ? file.published : file.formatted]),
  )
const { ours, byHand } = await bothSides('standard', tree(2))

const ESLINT = ['--format', 'json', 'src']
const PRETTIER = ['--list-different', 'src']
const CHECK = ['check', '--format', 'json', 'src']
const inSequence = ({ eslint, prettier }) => eslint.map((ms, round) => ms + prettier[round])

function verifyCheck({ check, eslint, prettier }) {
  assertSame(checkFindings(check), {
    ...eslintFindings(byHand, eslint),
    ...unformattedFiles(prettier),
  })
}

printHeader(sizeOf(tree(2)))

const full = await race(
  {
    ourEslint: () => ours.run('configurator', ['eslint', ...ESLINT]),
    eslint: () => byHand.run('eslint', ESLINT),
    check: () => ours.run('configurator', [...CHECK, '--no-cache']),
    prettier: () => byHand.run('prettier', PRETTIER),
    atOnce: () => Promise.all([byHand.run('eslint', ESLINT), byHand.run('prettier', PRETTIER)]),
    ourPrettier: () => ours.run('configurator', ['prettier', ...PRETTIER]),
  },
  {
    rounds: 3,
    warmUp: 0,
    verify(results) {
      assertSame(eslintFindings(ours, results.ourEslint), eslintFindings(byHand, results.eslint))
      assertSame(unformattedFiles(results.ourPrettier), unformattedFiles(results.prettier))
      verifyCheck(results)
      verifyCheck({ check: results.check, eslint: results.atOnce[0], prettier: results.atOnce[1] })
    },
  },
)
printRow('`configurator eslint`', 'by hand', full.ourEslint, full.eslint, { target: 1.03 })
printRow('`configurator prettier`', 'by hand', full.ourPrettier, full.prettier, { target: 1.03 })
printRow('`check --no-cache`', 'ESLint, then Prettier', full.check, inSequence(full), {
  target: 0.75,
})
printRow('the same', 'both started at once', full.check, full.atOnce)

// Prettier caches only a file that is formatted, so all but the first now are.
for (const { dir } of [ours, byHand]) write(dir, tree(files.length))
// `check` does not trust the status of a file that is newer than this, and reads it.
await sleep(2000)

const unchanged = await race(
  {
    eslint: () => byHand.run('eslint', [...ESLINT, '--cache']),
    check: () => ours.run('configurator', CHECK),
    prettier: () => byHand.run('prettier', [...PRETTIER, '--cache']),
  },
  { rounds: 6, verify: verifyCheck },
)
printRow(
  '`check`, nothing changed',
  'both with `--cache`',
  unchanged.check,
  inSequence(unchanged),
  {
    target: 0.2,
  },
)
