// How `check` grows with the number of workspace packages, from an empty cache.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { remove, under } from '../../test/support/tree.js'
import { loadCorpus, nearest, sizeOf } from '../tools/corpus.js'
import { checkFindings } from '../tools/findings.js'
import { installPreset } from '../tools/install.js'
import { withPeak } from '../tools/peak.js'
import { field, project } from '../tools/project.js'
import { assertSame, printHeader, printRow, race } from '../tools/race.js'

const [SMALL, LARGE] = [20, 200]
const home = await installPreset('standard')
const texts = nearest(await loadCorpus(), 135, 2 * SMALL).map(({ published }) => published)

/** The large workspace is the small one ten times. Half of the packages are projects of their own. */
function workspace(count) {
  const sources = {}
  const configs = { 'package.json': { ...field('standard'), workspaces: ['packages/*'] } }
  for (let index = 0; index < count; index++) {
    const dir = `packages/copy-${Math.floor(index / SMALL)}-of-${index % SMALL}`
    const [a, b] = texts.slice(2 * (index % SMALL))
    const own = { 'package.json': field('standard'), '.eslintrc': { rules: { 'no-var': 'off' } } }
    Object.assign(sources, under(dir, { 'src/a.js': a, 'src/b.js': b }))
    Object.assign(configs, under(dir, index % 2 === 0 ? own : { 'package.json': {} }))
  }
  const { dir, run } = project(home, { ...configs, ...sources })
  const peaks = []
  async function check() {
    remove(join(dir, 'node_modules/.cache'))
    return withPeak(peaks, (options) => run('configurator', ['check', '--format', 'json'], options))
  }
  return { sources, peaks, check }
}

const [small, large] = [workspace(SMALL), workspace(LARGE)]
printHeader(`${LARGE} packages: ${sizeOf(large.sources)}`)
const times = await race(
  { small: small.check, large: large.check },
  {
    rounds: 3,
    warmUp: 0,
    verify(results) {
      const [few, many] = [checkFindings(results.small), checkFindings(results.large)]
      const copies = (keys) =>
        Array.from({ length: LARGE / SMALL }, (_, copy) =>
          keys.map((key) => key.replace('copy-0', `copy-${copy}`)),
        ).flat()
      assert.equal(many.linted, 2 * LARGE)
      assertSame(many.findings, copies(few.findings))
      assertSame(many.unformatted, copies(few.unformatted))
    },
  },
)
const work = `\`check\`, ${LARGE} packages`
printRow(`${work}, time`, `${SMALL} packages`, times.large, times.small, { target: 10 })
printRow(`${work}, peak memory`, `${SMALL} packages`, large.peaks, small.peaks, {
  target: 2,
  unit: 'MB',
})
