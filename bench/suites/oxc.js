// The corpus under preset-oxc, beside the native tools by hand, Biome and the standard preset.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/workspace.js'
import { under } from '../../test/support/tree.js'
import { loadCorpus, sizeOf } from '../tools/corpus.js'
import { installPreset, installPublished, versionsIn } from '../tools/install.js'
import { withPeak } from '../tools/peak.js'
import { field, project } from '../tools/project.js'
import { assertSame, printHeader, printRow, race } from '../tools/race.js'

const COPIES = 10
const CHECK = ['check', '--no-cache', '--format', 'json', 'src']
const TOOLS = versionsIn('presets/oxc', ['oxlint', 'oxfmt'])

const files = await loadCorpus()
const sources = Object.fromEntries(
  files.map((file, index) => [file.path, index % 2 === 0 ? file.published : file.formatted]),
)
const copies = Array.from({ length: COPIES }, (_, copy) => under(`src/${copy}`, sources))
const configs = Object.fromEntries(
  ['.oxlintrc.json', '.oxfmtrc.json'].map((name) => [
    name,
    readFileSync(join(root, 'presets/oxc/config', name), 'utf8'),
  ]),
)

const home = await installPreset('oxc', TOOLS)
const ours = project(home, { 'package.json': field('oxc'), ...sources })
const large = project(home, Object.assign({ 'package.json': field('oxc') }, ...copies))
const standard = project(await installPreset('standard'), {
  'package.json': field('standard'),
  ...sources,
})
const rivals = await installPublished('native', { ...TOOLS, '@biomejs/biome': '2.6' })
const byHand = project(rivals, { ...configs, ...sources })
const biome = project(rivals, {
  'biome.json': {
    formatter: { indentStyle: 'space' },
    javascript: {
      formatter: { semicolons: 'asNeeded', quoteStyle: 'single', jsxQuoteStyle: 'single' },
    },
  },
  ...sources,
})

const findingsOf = ({ stdout }, tool) =>
  JSON.parse(stdout).findings.filter((one) => one.tool === tool)
const peaks = { small: [], large: [] }

printHeader(sizeOf(sources))
const times = await race(
  {
    biome: () => biome.run('biome', ['check', 'src']),
    oxlint: () => byHand.run('oxlint', ['--format', 'json', 'src']),
    check: () => ours.run('configurator', CHECK),
    oxfmt: () => byHand.run('oxfmt', ['--list-different', 'src']),
    small: () => withPeak(peaks.small, (options) => ours.run('configurator', CHECK, options)),
    large: () => withPeak(peaks.large, (options) => large.run('configurator', CHECK, options)),
    standard: () => standard.run('configurator', CHECK),
  },
  {
    rounds: 5,
    verify(results) {
      assertSame(
        findingsOf(results.check, 'oxlint')
          .map(({ file, line, message }) => `${file}:${line} ${message}`)
          .sort(),
        JSON.parse(results.oxlint.stdout)
          .diagnostics.map(
            ({ filename, labels, message }) => `${filename}:${labels[0].span.line} ${message}`,
          )
          .sort(),
      )
      assertSame(
        findingsOf(results.check, 'oxfmt')
          .map(({ file }) => file)
          .sort(),
        results.oxfmt.stdout.trim().split('\n').sort(),
      )
      assert.equal(
        findingsOf(results.large, 'oxlint').length,
        COPIES * findingsOf(results.check, 'oxlint').length,
      )
      assert.match(
        results.biome.stdout + results.biome.stderr,
        new RegExp(`Checked ${files.length} files`),
      )
      assert.equal(JSON.parse(results.standard.stdout).tools.eslint.checked, files.length)
    },
  },
)
const inSequence = times.oxlint.map((ms, round) => ms + times.oxfmt[round])
printRow('`check --no-cache`, preset-oxc', 'oxlint, then oxfmt', times.check, inSequence, {
  target: 1.1,
})
printRow('the same', '`biome check`', times.check, times.biome, { target: 0.85 })
printRow('the same', 'the standard preset', times.check, times.standard, { target: 0.12 })
printRow('ten times the corpus, time', 'the corpus', times.large, times.small, { target: COPIES })
printRow('the same, our peak memory', 'the corpus', peaks.large.slice(1), peaks.small.slice(1), {
  target: 2,
  unit: 'MB',
})
