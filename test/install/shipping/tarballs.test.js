import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { isDropIn, publishablePackages } from '../../../scripts/workspace.js'
import { externalTools } from '../support/external-tool.js'
import { tarballs } from '../support/install.js'
import { run } from '../../support/run.js'

/** Stock Prettier keeps the paths of version 2 with no proper types, and its drop-in mirrors them. */
const OLD_PRETTIER_PATH = /^\.\/(esm\/|parser-)/

let tools, packed

beforeAll(async () => {
  tools = await externalTools({ publint: '0.3.25', '@arethetypeswrong/cli': '0.18.5' })
  packed = await tarballs()
})

async function expectPass(tool, args) {
  const { code, stdout, stderr } = await run(join(tools, '.bin', tool), args)
  expect(code, stdout + stderr).toBe(0)
}

describe.each(publishablePackages())('$path', (entry) => {
  const { name, exports = {} } = entry.manifest

  test('passes publint, with no warning', () =>
    expectPass('publint', ['run', packed[name], '--strict']))

  test('passes attw', () => {
    const profile = isDropIn(entry) ? 'node16' : 'esm-only'
    const old = Object.keys(exports).filter((subpath) => OLD_PRETTIER_PATH.test(subpath))
    const flags = ['--profile', profile, '--no-definitely-typed']
    if (old.length > 0) flags.push('--exclude-entrypoints', ...old)
    return expectPass('attw', [packed[name], ...flags])
  })
})
