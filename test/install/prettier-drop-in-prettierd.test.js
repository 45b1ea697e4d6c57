import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { externalTool } from './support/external-tool.js'
import { run } from '../support/run.js'
import { link, repo, write } from '../support/tree.js'
import { field } from '../support/prettier.js'
import { CODE, dropIn, project } from '../integration/prettier-drop-in/project.js'

test.each([
  ['the drop-in', {}],
  [
    'a pointer',
    {
      'node_modules/prettier': link(join(dropIn, 'node_modules/prettier')),
      'node_modules/@configurator/prettier': link(join(repo, 'packages/prettier')),
      'prettier.config.mjs': `import { configure } from '@configurator/prettier'
export default configure(import.meta)`,
    },
  ],
])('prettierd follows the field through %s, and a swap', async (_, entries) => {
  const bin = join(await externalTool('@fsouza/prettierd', '0.28.0'), 'bin/prettierd')
  const cwd = project(entries)
  const env = { XDG_RUNTIME_DIR: join(cwd, 'state') }
  mkdirSync(env.XDG_RUNTIME_DIR)
  const prettierd = async (argument, input) =>
    (await run(process.execPath, [bin, argument], { cwd, env, input })).stdout
  try {
    expect(await prettierd('src/a.js', CODE)).toBe('a("b")\n')
    expect(await prettierd('list.x', 'hello')).toBe('HELLO\n')
    expect(await prettierd('build/a.js', CODE)).toBe(CODE)
    expect(await prettierd('out/a.js', CODE)).toBe(CODE)

    write(cwd, field('b'))
    expect(await prettierd('src/a.js', CODE)).toBe("a('b');\n")
    expect(await prettierd('build/a.js', CODE)).toBe("a('b');\n")
  } finally {
    await prettierd('stop')
  }
  const status = await run(process.execPath, [bin, 'status'], { cwd, env })
  expect(status.stdout + status.stderr).toMatch(/not running/i)
})
