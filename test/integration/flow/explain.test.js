import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { adapter } from '@configurator/flow'
import { explainWith, ignoredIn, outputOf, trace } from '../../support/explain.js'
import { project as shipped } from '../../support/presets.js'
import { read, tree } from '../../support/tree.js'
import { flow, project, TYPED } from './support.js'

const explain = (dir, name) => explainWith(adapter, dir, name)
const P = 'node_modules/p/config/.flowconfig'

/** The entries of a .flowconfig in order, under the keys that `explain` gives them. */
function entriesOf(text) {
  let section
  return text.split('\n').flatMap((line) => {
    if (/^\[\w+\]$/.test(line)) section = line.slice(1, -1)
    else if (/^(options|lints)$/.test(section) && line !== '')
      return [[`${section}.${line.split('=')[0]}`, line.slice(line.indexOf('=') + 1)]]
    else if (section && line !== '') return [[section, line]]
    return []
  })
}

const pairs = ({ settings }) => settings.map(({ key, value }) => [key, value])

/** The files that Flow sees, and the merged file that it was started with. */
async function runFlow(dir) {
  const listed = JSON.parse((await flow(dir, ['ls', '--json'])).stdout)
  const cache = 'node_modules/.cache/configurator'
  const [folder] = readdirSync(join(dir, cache))
  return { listed, merged: read(dir, `${cache}/${folder}/.flowconfig`) }
}

test('the settings are the lines that Flow runs with, and its ignores are named', async () => {
  const config = `${TYPED['.flowconfig']}all=false\n[lints]\nsketchy-null=warn\n[ignore]\ngen/**\n`
  const names = ['a.js', 'gen/a.js', 'gen/keep.js', 'old/a.js', 'a.md']
  const dir = project(
    { ...TYPED, '.flowconfig': config },
    {
      '.flowconfig':
        '[options]\nall=true\n[lints]\nsketchy-null=error\n[ignore]\n!gen/keep.js\nold/**\n',
      ...Object.fromEntries(names.map((name) => [name, ''])),
    },
  )
  const explanation = await explain(dir, 'a.js')
  const { listed, merged } = await runFlow(dir)
  expect(pairs(explanation)).toEqual(entriesOf(merged))
  expect(trace(dir, explanation, 'options.all')).toEqual([
    ['true', '.flowconfig'],
    ['false', P],
  ])
  expect(explanation.settings.find(({ key }) => key === 'lints.sketchy-null').line).toBe(4)
  expect(explanation.settings.find(({ key }) => key === 'libs').text).toBe(
    'p/config/libs/globals.js',
  )

  for (const name of names) {
    const { ignored, skipped } = await explain(dir, name)
    expect([name, !ignored && !skipped]).toEqual([name, listed.includes(join(dir, name))])
  }
  expect(ignoredIn(dir, await explain(dir, 'gen/a.js'))).toEqual(['gen/**', P])
  expect(ignoredIn(dir, await explain(dir, 'old/a.js'))).toEqual(['old/**', '.flowconfig'])
})

test('preset-react is explained as it is merged, and as it is generated', async () => {
  const dir = shipped('react', { '.flowconfig.local': '[options]\nreact.runtime=classic\n' })
  expect(pairs(await explain(dir, 'a.js'))).toEqual(entriesOf((await runFlow(dir)).merged))
  await outputOf(dir, ['sync'])
  const explanation = await explain(dir, 'a.js')
  expect(pairs(explanation)).toEqual(entriesOf(read(dir, '.flowconfig')))
  expect(trace(dir, explanation, 'options.react.runtime')[0]).toEqual([
    'classic',
    '.flowconfig.local',
  ])
})

test('with no field, a .flowconfig is explained as it stands', async () => {
  const dir = tree({ 'app/.flowconfig': '[options]\nall=true\n' })
  expect(trace(dir, await explain(dir, 'app/a.js'), 'options.all')).toEqual([
    ['true', 'app/.flowconfig'],
  ])
  expect(await explain(dir, 'a.js')).toMatchObject({
    settings: [],
    skipped: 'nothing configures it',
  })
})
