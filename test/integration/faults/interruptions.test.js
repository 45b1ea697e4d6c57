import { expect, test } from 'vitest'
import { configurator } from '../../support/run.js'
import { preset, read, tree, under, write } from '../../support/tree.js'
import {
  FIXED,
  flowProject,
  HALF_FIXED,
  interrupted,
  killedAt,
  OWN,
  snapshot,
  styleProject,
  UNFIXED,
} from './support.js'

const BROKEN = '// @flow\nCOUNT as string\n'

async function swapped() {
  const dir = flowProject(preset('q', { '.flowconfig': '[options]\nall=true\n' }))
  await configurator(dir, ['flow', 'init'])
  return write(dir, { 'package.json': { configurator: 'q' } })
}

const PLANS = [
  ['sync of a hand-written file', ['sync'], '.', () => flowProject({ '.flowconfig': OWN }), 6],
  [
    'flow init of a nested root',
    ['flow', 'init', 'app'],
    'app',
    () => flowProject(under('app', { '.flowconfig': OWN })),
    6,
  ],
  ['a refresh after a swap', ['flow', 'ls'], '.', swapped, 3],
]

async function expectedOf(make, args) {
  const dir = await make()
  const before = snapshot(dir)
  expect((await configurator(dir, args)).code).toBe(0)
  return { before, after: snapshot(dir) }
}

test.each(PLANS)(
  '%s, killed at any step, is fixed by the next run',
  async (_, args, root, make, steps) => {
    const { before, after } = await expectedOf(make, args)
    for (let step = 1; step <= steps; step++) {
      const dir = await make()
      expect((await killedAt(dir, args, step)).signal).toBe('SIGKILL')
      expect(read(dir, `${root}/.flowconfig`)).not.toBe('')
      for (const [name, text] of Object.entries(snapshot(dir)))
        if (!name.endsWith('.tmp')) expect([before[name], after[name]], name).toContain(text)

      expect((await configurator(dir, args)).code).toBe(0)
      expect(snapshot(dir), `step ${step}`).toEqual(after)
    }
  },
)

test('a sync that another overtakes at any step ends with the same files', async () => {
  const make = () => flowProject({ '.flowconfig': OWN })
  const { after } = await expectedOf(make, ['sync'])
  expect(after['.flowconfig.local']).toBe(OWN)
  for (let step = 1; step <= 5; step++) {
    const dir = make()
    const result = await interrupted(dir, ['sync'], step, async () => {
      expect((await configurator(dir, ['sync'])).code).toBe(0)
    })
    expect(result, result.output).toMatchObject({ code: 0, stopped: true })
    expect(snapshot(dir)).toEqual(after)
  }
})

test('a kill while the cache is written, or a second run, hides no error from Flow', async () => {
  const args = ['flow', 'full-check']
  const dir = flowProject({ 'a.js': BROKEN })
  expect((await killedAt(dir, args, 3)).signal).toBe('SIGKILL')
  const result = await interrupted(dir, args, 2, async () => {
    expect((await configurator(dir, args)).stdout).toContain('incompatible-type')
  })
  expect(result).toMatchObject({
    stopped: true,
    output: expect.stringContaining('incompatible-type'),
  })
})

const FIX = ['check', '--fix', '--no-cache']

test.each([
  [1, UNFIXED],
  [3, HALF_FIXED],
])('check --fix, killed in the middle of step %i, leaves the file whole', async (step, text) => {
  const dir = styleProject({ 'a.js': UNFIXED })
  const before = snapshot(dir)
  expect((await killedAt(dir, FIX, step)).signal).toBe('SIGKILL')
  expect(read(dir, 'a.js')).toBe(text)
  expect((await configurator(dir, FIX)).code).toBe(0)
  expect(snapshot(dir)).toEqual({ ...before, 'a.js': FIXED })
})

test('two runs of check --fix at once both pass, and fix everything', async () => {
  const dir = styleProject({ 'a.js': UNFIXED, 'b.js': UNFIXED })
  const before = snapshot(dir)
  const result = await interrupted(dir, FIX, 1, async () => {
    expect((await configurator(dir, FIX)).code).toBe(0)
  })
  expect(result, result.output).toMatchObject({ code: 0, stopped: true })
  expect(snapshot(dir)).toEqual({ ...before, 'a.js': FIXED, 'b.js': FIXED })
})

test("check keeps out of Flow's shared directory, where runs overwrite each other's libdefs", async () => {
  const [dir, shared, own] = [flowProject({ 'a.js': BROKEN }), tree({}), tree({})]
  const env = { FLOW_TEMP_DIR: shared, TMPDIR: own }
  const libsIn = (path) => Object.keys(snapshot(path)).filter((name) => name.includes('flowlib'))
  expect((await configurator(dir, ['check'], { env })).code).toBe(1)
  expect([...libsIn(shared), ...libsIn(own)]).toEqual([])
  await configurator(dir, ['flow', 'full-check'], { env })
  expect(libsIn(shared)).not.toEqual([])
})
