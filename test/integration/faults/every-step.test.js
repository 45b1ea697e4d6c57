import { existsSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { configurator } from '../../support/run.js'
import { installed, preset, read, tree, write } from '../../support/tree.js'
import {
  flowProject,
  gitIn,
  interrupted,
  killedAt,
  OWN,
  snapshot,
  styleProject,
  UNFIXED,
} from './support.js'

const SEED = 11
const MARK = 'saved-meanwhile'
const FIX = ['check', '--fix', '--no-cache']
const QUIETLY = ['--yes', '--no-install']
const FLOW = { '.flowconfig': '[options]\nall=true\n' }
const SOURCES = { 'a.js': UNFIXED, 'b.js': UNFIXED }

async function staged() {
  const dir = styleProject({ ...SOURCES, '.gitignore': 'node_modules\n' })
  await gitIn(dir)('init')
  await gitIn(dir)('add', '.')
  return dir
}

const adopter = (manifest, entries) => () =>
  tree({
    'package.json': { name: 'app', devDependencies: { p: '1', q: '1' }, ...manifest },
    ...preset('p', { '.prettierrc': { semi: false }, '.eslintrc': { rules: { 'no-eval': 2 } } }),
    ...preset('q', FLOW),
    ...installed('eslint', 'packages/eslint'),
    ...installed('prettier', 'packages/prettier'),
    ...entries,
  })

/** Each command, its project, and the files that someone may save while it runs. */
const COMMANDS = [
  [FIX, () => styleProject(SOURCES), ['a.js', 'b.js']],
  [[...FIX, '--staged', 'a.js', 'b.js'], staged, ['a.js', 'b.js']],
  [['sync'], () => flowProject({ '.flowconfig': OWN }), ['.flowconfig']],
  [['init', 'q', ...QUIETLY], adopter({}, { '.flowconfig': OWN }), ['package.json', '.flowconfig']],
  [
    ['use', 'q', '--no-install'],
    adopter({ configurator: { eslint: 'p' } }, { '.flowconfig': OWN }),
    ['package.json', '.flowconfig'],
  ],
  [
    ['extract', 'tools/team', ...QUIETLY],
    adopter({}, { '.prettierrc': 'semi: false\n', '.prettierignore': 'dist\n' }),
    ['package.json', '.prettierrc', '.prettierignore'],
  ],
  [
    ['eject', ...QUIETLY],
    adopter({ configurator: 'p' }, { '.eslintrc.yml': 'rules:\n  eqeqeq: 2\n' }),
    ['package.json', '.eslintrc.yml'],
  ],
].map(([args, make, edited]) => ({ name: args.join(' '), args, make, edited }))

/** The files, and for a repository what is staged. */
async function stateOf(dir) {
  const files = Object.entries(snapshot(dir)).filter(([name]) => !name.startsWith('.git/'))
  const index = existsSync(join(dir, '.git/HEAD'))
    ? await gitIn(dir)('ls-files', '--stage')
    : undefined
  return { files: Object.fromEntries(files), index }
}

function save(dir, name) {
  const text = read(dir, name)
  const comment = name.endsWith('.js') ? '//' : '#'
  const isManifest = name === 'package.json'
  write(dir, {
    [name]: isManifest ? { ...JSON.parse(text), [MARK]: 1 } : `${text}${comment} ${MARK}\n`,
  })
}

describe.each(COMMANDS)('$name', ({ args, make, edited }) => {
  test('killed at any step, it is finished by the next run', async () => {
    const whole = await make()
    const first = await configurator(whole, args)
    expect(first.code, first.stderr).toBe(0)
    const expected = await stateOf(whole)

    let step = 1
    for (; ; step++) {
      const dir = await make()
      if (!(await killedAt(dir, args, step)).stopped) break
      // After its last write, eject and extract have nothing left to do, and say so.
      const isDone = JSON.stringify(await stateOf(dir)) === JSON.stringify(expected)
      const again = await configurator(dir, args)
      if (!isDone) expect(again.code, `step ${step}: ${again.stderr}`).toBe(0)
      expect(await stateOf(dir), `step ${step}`).toEqual(expected)
    }
    expect(step).toBeGreaterThan(4)
  })

  test('a file that is saved at any step keeps its edit', async () => {
    const picks = fc.sample(fc.nat(), { seed: SEED, numRuns: 100 })
    let step = 1
    for (; ; step++) {
      const dir = await make()
      let name
      const result = await interrupted(dir, args, step, () => {
        const present = edited.filter((one) => existsSync(join(dir, one)))
        name = present[picks[step] % present.length]
        save(dir, name)
      })
      if (!result.stopped) break
      const story = `step ${step}, ${name}: ${result.output}`
      const { files, index } = await stateOf(dir)
      expect(Object.values(files).join(), story).toContain(MARK)
      expect(result.output, story).not.toMatch(/^\s+at /m)
      if (index) expect(await gitIn(dir)('diff', '--cached'), story).not.toContain(MARK)
    }
    expect(step).toBeGreaterThan(4)
  })
})
