import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { copyExample, editManifest } from '../../scripts/copy-example.js'
import { installPacked, linkFlow, PACKAGE_MANAGERS, runInstalled } from './support/install.js'
import { NODE_MAJORS, nodeEnv } from './support/node-versions.js'
import { EDITOR_NOTICE, findingsIn } from '../support/report.js'
import { run } from '../support/run.js'
import { remove, scratch, write } from '../support/tree.js'

const REACT = '@configurator/preset-react'
const STANDARD = '@configurator/preset-standard'

const FAULTS = {
  'src/faults/Banner.jsx': `import { useState } from 'react';

export default function Banner({ open }) {
  if (open) useState(0);
  return <img src="banner.png" />;
}
`,
  'src/faults/layout.js': "export var name = 'tasks'\n",
  'src/faults/types.js': `// @flow
import { remaining } from '../tasks.js';

export const left: string = remaining([]);
`,
}

describe.each(PACKAGE_MANAGERS)('the React example, installed from tarballs by %s', (manager) => {
  let dir, log, withoutFlow

  beforeAll(async () => {
    dir = copyExample('react-app', scratch())
    log = await installPacked(manager, dir, [REACT, STANDARD])
    withoutFlow = await runInstalled(dir, 'configurator', ['check', 'src/tasks.js'])
    linkFlow(dir)
    write(dir, FAULTS)
  })
  afterAll(() => remove(dir))

  test('installs with no peer warning', () => {
    expect(log).not.toMatch(/peer dep|unmet peer|missing peer|ERESOLVE/i)
  })

  test('says in one line that Flow was skipped, until flow-bin is installed', () => {
    expect(withoutFlow).toEqual({
      code: 0,
      stdout:
        'Flow was skipped: flow-bin is not installed.\n' +
        'Checked 1 file (ESLint 1, Prettier 1): no problems.\n',
      stderr: EDITOR_NOTICE,
    })
  })

  test('has plugins at the top only where the package manager hoists', () => {
    const places = ['node_modules', 'node_modules/.pnpm/node_modules']
    const hoisted = places.some((top) => existsSync(join(dir, top, 'eslint-plugin-react-hooks')))
    expect(hoisted).toBe(manager === 'npm')
  })

  // Flow takes seconds whatever Node starts it, so only the stricter layout runs it on each.
  const majors = manager === 'pnpm' ? NODE_MAJORS : NODE_MAJORS.slice(0, 1)

  test.each(majors)('reports just the planted faults on Node %i', async (major) => {
    const env = await nodeEnv(major)
    expect((await run('node', ['--version'], { env })).stdout).toMatch(`v${major}.`)
    const before = readdirSync(dir)

    const result = await runInstalled(dir, 'configurator', ['check', '--format=json'], { env })

    expect(findingsIn(result)).toEqual([
      'src/faults/Banner.jsx eslint react-hooks/rules-of-hooks',
      'src/faults/Banner.jsx eslint jsx-a11y/alt-text',
      'src/faults/layout.js prettier',
      'src/faults/types.js flow incompatible-type',
    ])
    expect(result).toMatchObject({ code: 1, stderr: '' })
    expect(readdirSync(dir)).toEqual(before)
  })

  test.each(NODE_MAJORS)('follows the field to the standard preset on Node %i', async (major) => {
    const env = await nodeEnv(major)
    editManifest(dir, { configurator: STANDARD })
    onTestFinished(() => editManifest(dir, { configurator: REACT }))
    const configurator = (...args) => runInstalled(dir, 'configurator', args, { env })

    const lint = await configurator('eslint', '--format=json', 'src/faults/layout.js')
    const layout = await configurator('prettier', '--list-different', 'src/faults')

    expect(JSON.parse(lint.stdout)[0].messages).toMatchObject([{ ruleId: 'no-var' }])
    expect(layout).toEqual({
      code: 1,
      stdout: 'src/faults/Banner.jsx\nsrc/faults/types.js\n',
      stderr: '',
    })
  })
})
