import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { read, remove, write } from '../../support/tree.js'
import { checkTyped, tsconfig, TYPED } from '../../support/typed.js'

/** Set `EDIT_SEED` to try other sequences, and the other ways to lint with types. */
const SEED = Number(process.env.EDIT_SEED ?? 0)
const LINKS = 5

const defines = (type) => `export declare function work(): ${type}\n`
const passesOn = (from) => `import { work } from '${from}'\n\nwork()\nexport { work }\n`
const calls = (call) => `${call}()\nexport {}\n`
const PROMISE = 'Promise<void>'

/** Each file calls something, and has a finding while that gives a promise or has no type. */
const START = {
  'src/link0.ts': defines('void'),
  ...Object.fromEntries(
    Array.from({ length: LINKS }, (_, n) => [`src/link${n + 1}.ts`, passesOn(`./link${n}`)]),
  ),
  'src/globals.d.ts': "declare function ambient(): import('./result').Result\n",
  'src/result.ts': 'export type Result = void\n',
  'src/uses-ambient.ts': calls('ambient'),
  'src/uses-late.ts': calls('late'),
  'src/uses-script.ts': calls('scripted'),
  'src/uses-outside.ts': calls('outside'),
  'src/quiet.ts': 'export {}\n',
  'src/importer.ts': 'export {}\n',
  'outside/globals.ts': 'export {}\ndeclare global {\n  function outside(): void\n}\n',
  'src/shape.ts': 'export interface Shape {\n  name: string\n}\n',
  'src/uses-shape.ts': `import type { Shape } from './shape'\n\ndeclare const shape: Shape\nshape.added()\n`,
  'src/augments.ts': 'export {}\n',
  'src/dir/index.ts': defines('void'),
  'src/uses-dir.ts': passesOn('./dir'),
  'src/moved.ts': defines('void'),
  'src/uses-moved.ts': passesOn('./moved'),
  'src/uses-alias.ts': passesOn('alias'),
}

const text = (dir, file) => (existsSync(join(dir, file)) ? read(dir, file) : undefined)

/** Switches a file between what it was at the start, which may be nothing, and `other`. */
const toggle = (file, other) => (dir) => {
  if (text(dir, file) !== other) write(dir, { [file]: other })
  else if (file in START) write(dir, { [file]: START[file] })
  else remove(join(dir, file))
}

const EDITS = {
  'a type, several imports away': toggle('src/link0.ts', defines(PROMISE)),
  'an import, which may close a cycle': (dir, [a, b]) =>
    write(dir, { [`src/link${1 + (a % LINKS)}.ts`]: passesOn(`./link${b % (LINKS + 1)}`) }),
  'a global declaration': toggle('src/globals.d.ts', `declare function ambient(): ${PROMISE}\n`),
  'a module that a global uses': toggle('src/result.ts', `export type Result = ${PROMISE}\n`),
  'a module that turns global': toggle(
    'src/quiet.ts',
    'export {}\ndeclare global {\n  function late(): void\n}\n',
  ),
  'an import that brings globals': toggle('src/importer.ts', "import '../outside/globals'\n"),
  'an augmentation': toggle(
    'src/augments.ts',
    "export {}\ndeclare module './shape' {\n  interface Shape {\n    added(): void\n  }\n}\n",
  ),
  'a script, added or removed': toggle('src/script.d.ts', 'declare function scripted(): void\n'),
  'a file that shadows a directory': toggle('src/dir.ts', defines(PROMISE)),
  'a rename'(dir) {
    const names = ['src/moved.ts', 'src/away.ts'].map((name) => join(dir, name))
    renameSync(...(existsSync(names[0]) ? names : names.reverse()))
  },
  'tsconfig.json'(dir) {
    const paths = read(dir, 'tsconfig.json').includes('alias') ? {} : { alias: ['./src/moved.ts'] }
    write(dir, { 'tsconfig.json': tsconfig({ paths }) })
  },
  'a README': toggle('src/README.md', '# Read me\n'),
}

/** Every edit once, in any order, and then some again. */
function sequenceOf(seed) {
  const names = Object.keys(EDITS)
  const order = fc.tuple(
    fc.shuffledSubarray(names, { minLength: names.length }),
    fc.shuffledSubarray(names, { minLength: 3, maxLength: 3 }),
  )
  const sequence = fc.sample(fc.noBias(order), { seed, numRuns: 1 })[0].flat()
  const numbers = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat())), {
    seed,
    numRuns: sequence.length,
  })
  return sequence.map((name, step) => [name, numbers[step]])
}

test.each([[Object.keys(TYPED)[SEED % 3], SEED]])(
  'with %s, random edits give what --no-cache gives (seed %i)',
  { timeout: 400_000 },
  async (way, seed) => {
    const dir = TYPED[way](START)
    await checkTyped(dir)
    const reports = new Set()
    const linted = { cached: 0, fresh: 0 }
    for (const [name, numbers] of sequenceOf(seed)) {
      EDITS[name](dir, numbers)
      const [cached, fresh] = await Promise.all([
        checkTyped(dir),
        checkTyped(dir, ['src', '--no-cache']),
      ])
      expect(cached.findings, `after ${name}`).toEqual(fresh.findings)
      reports.add(fresh.faults.join())
      linted.cached += cached.ran.length
      linted.fresh += fresh.ran.length
    }
    // The edits did change the findings, and the cache was used.
    expect(reports.size).toBeGreaterThan(7)
    expect(linted.cached).toBeLessThan(0.8 * linted.fresh)
  },
)
