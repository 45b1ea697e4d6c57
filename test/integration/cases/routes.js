// The routes from a tool to its preset, each driven in the same two ways: terminal and editor.
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { run } from '../../support/run.js'
import { installed, link, repo, tree, under } from '../../support/tree.js'

const EDITOR = fileURLToPath(new URL('editor.js', import.meta.url))
const BINS = { eslint: 'bin/eslint.js', prettier: 'bin/prettier.cjs' }
const ownBin = (root, tool) => [join(root, 'node_modules', tool, BINS[tool])]

export const pointer = (tool, ...overrides) =>
  `import { configure } from '@configurator/${tool}'\n` +
  `export default configure(import.meta, ...${JSON.stringify(overrides)})\n`

export const COMMAND = {
  name: 'the configurator command',
  entries: {},
  bin: (_, tool) => [join(repo, 'packages/cli/bin.js'), tool],
}

export const DROP_INS = {
  name: 'the drop-ins',
  entries: {
    'node_modules/eslint': link(join(repo, 'packages/eslint-drop-in')),
    'node_modules/prettier': link(join(repo, 'packages/prettier-drop-in')),
  },
  bin: ownBin,
}

export const POINTERS = {
  name: 'pointers and the stock tools',
  entries: {
    'node_modules/eslint': installed('eslint', 'packages/eslint'),
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    'node_modules/@configurator/eslint': installed('@configurator/eslint'),
    'node_modules/@configurator/prettier': installed('@configurator/prettier'),
    'eslint.config.mjs': pointer('eslint'),
    'prettier.config.mjs': pointer('prettier'),
  },
  bin: ownBin,
}

export const ROUTES = [COMMAND, DROP_INS, POINTERS]

/** Every project lives here, as a URL would lose or change each of these characters. */
export const AWKWARD = 'C é #1 %41 (copy)'

/** A project on a route. `outside` are entries of its parent directory. */
export function project(route, entries, outside = {}) {
  const parent = tree({ ...outside, ...under(AWKWARD, { ...route.entries, ...entries }) })
  const dir = join(parent, AWKWARD)
  return {
    dir,
    tool: (tool, ...args) =>
      run(process.execPath, [...route.bin(dir, tool), ...args], { cwd: dir }),

    /** Takes the steps in one process, and gives the answers. See editor.js. */
    async editor(steps) {
      const result = await run(process.execPath, [EDITOR], {
        cwd: dir,
        input: JSON.stringify(steps),
      })
      if (result.code !== 0) throw new Error(result.stderr)
      return JSON.parse(result.stdout)
    },
  }
}

export const STACK_FRAME = /^\s+at .*:\d+:\d+\)?$/m
