// `check` with type-aware rules, after an edit to a file that nothing imports.
import assert from 'node:assert/strict'
import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { remove, write } from '../../test/support/tree.js'
import { linesIn } from '../tools/corpus.js'
import { checkFindings } from '../tools/findings.js'
import { installPreset } from '../tools/install.js'
import { field, project } from '../tools/project.js'
import { assertSame, printHeader, printRow, race } from '../tools/race.js'
import { typedSources } from '../tools/typed-sources.js'

const COUNT = 1000
const { sources, leaf } = typedSources(COUNT)
const { dir, run } = project(await installPreset('typescript'), {
  'package.json': field('typescript'),
  'tsconfig.json': {
    compilerOptions: { strict: true, target: 'es2022', module: 'preserve', noEmit: true },
    include: ['src'],
  },
  ...sources,
})

const check = () => run('configurator', ['check', '--format', 'json', 'src'])
let edits = 0
/** Each edit has a finding of its own, and is not formatted, so a stale result would show. */
const edit = () => write(dir, { [leaf]: `${sources[leaf]}const  edit${++edits} = 1\n` })

// `check` does not trust the status of a file that is newer than this, and reads it.
await sleep(2000)
await check()
edit()

const lines = Object.values(sources).reduce((sum, text) => sum + linesIn(text), 0)
printHeader(`${COUNT} typed files, ${lines} lines`)
const CACHE = join(dir, 'node_modules/.cache')
const ASIDE = join(dir, 'node_modules/.aside')
const times = await race(
  {
    edited: check,
    // It leaves the cache as it was, so the other side meets the edit whichever goes first.
    async empty() {
      renameSync(CACHE, ASIDE)
      const result = await check()
      remove(CACHE)
      renameSync(ASIDE, CACHE)
      return result
    },
  },
  {
    rounds: 3,
    warmUp: 0,
    verify({ edited, empty }) {
      assertSame(checkFindings(edited), checkFindings(empty))
      assert.equal(checkFindings(edited).linted, COUNT)
      assert.match(edited.stdout, new RegExp(`edit${edits}`))
      edit()
    },
  },
)
printRow('`check` after a leaf edit', 'from an empty cache', times.edited, times.empty, {
  target: 0.35,
})
