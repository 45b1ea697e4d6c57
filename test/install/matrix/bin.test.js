import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { oncePerRun } from '../../support/once-per-run.js'
import { EDITOR_NOTICE, findingsIn } from '../../support/report.js'
import { configurator } from '../../support/run.js'
import { installed, read, remove, under, write } from '../../support/tree.js'
import { installedProject, managers, manifest } from './cells.js'
import { PRESET, PRESET_FILES, publishFixture, SOURCES } from './fixture.js'
import { testCommands } from './same-results.js'

/** What `sync` writes in another directory, where no package manager has laid the preset out. */
const reference = () =>
  oncePerRun('reference-flowconfig', async (dir) => {
    write(dir, {
      'package.json': manifest({ flow: PRESET }, { [PRESET]: '^1.0.0', 'flow-bin': '*' }),
      'node_modules/flow-bin': installed('flow-bin'),
      ...under(`node_modules/${PRESET}`, PRESET_FILES),
    })
    expect(await configurator(dir, ['sync'])).toMatchObject({ code: 0, stderr: '' })
    return read(dir, '.flowconfig')
  })

function flowErrors({ stdout, stderr }) {
  if (stdout === '') throw new Error(stderr)
  return JSON.parse(stdout).errors.map(({ message: [{ line, descr }] }) => {
    return `${line} ${/\[([\w-]+)\]$/.exec(descr)[1]}`
  })
}

describe.each(managers('yarn4'))('a preset and flow-bin alone, under %s', (manager) => {
  const project = installedProject(manager, async () => {
    await publishFixture()
    const files = { 'package.json': manifest(PRESET, { [PRESET]: '^1.0.0' }), ...SOURCES }
    return { files, flow: true }
  })

  test('has the layout that this package manager is here for', () => {
    const has = (path) => existsSync(join(project.dir, path))
    const tops = ['node_modules', 'node_modules/.pnpm/node_modules']
    expect({
      hoisted: tops.some((top) => has(`${top}/@fixture/eslint-plugin-cjs`)),
      pnp: has('.pnp.cjs'),
    }).toEqual({ hoisted: !['pnpm', 'yarn4'].includes(manager), pnp: manager === 'yarn4' })
  })

  testCommands(project, (name, args) => project.bin('configurator', [name, ...args]))

  test('check reports for all three tools', async () => {
    const result = await project.bin('configurator', ['check', '--format=json', 'src'])

    expect(findingsIn(result).sort()).toEqual([
      'src/code.js eslint @fixture/cjs/ban',
      'src/code.js eslint @fixture/cjs/ban',
      'src/code.js eslint @fixture/esm/ban',
      'src/code.js eslint no-var',
      'src/code.js prettier',
      'src/list.words prettier',
      'src/types.js flow prop-missing',
      'src/types.js flow prop-missing',
    ])
    expect(result).toMatchObject({ code: 1, stderr: EDITOR_NOTICE })
  })

  test("check's cache serves, and sees an edit to a module that a config imports", async () => {
    onTestFinished(() => remove(join(project.dir, 'own')))
    const check = async (rule) => {
      if (rule) write(project.dir, { 'own/rules.mjs': `export default { '${rule}': 2 }\n` })
      const result = await project.bin('configurator', ['check', '--format=json', 'own/a.js'])
      return [result.stderr, ...findingsIn(result)]
    }
    write(project.dir, {
      'own/eslint.config.mjs':
        "import rules from './rules.mjs'\nconsole.log('ran')\nexport default [{ rules }]",
      'own/a.js': 'void 0\n',
    })

    expect(await check('no-debugger')).toEqual(['ran\n'])
    expect(await check()).toEqual([''])
    expect(await check('no-void')).toEqual(['ran\n', 'own/a.js eslint no-void'])
  })

  test('serve lints and formats with the private plugins', async () => {
    const input = [
      ['lint', 'src/code.js'],
      ['format', 'src/list.words'],
    ]
      .map(([method, filePath], id) =>
        JSON.stringify({
          jsonrpc: '2.0',
          id,
          method,
          params: { filePath, text: SOURCES[filePath] },
        }),
      )
      .join('\n')

    const { stdout } = await project.bin('configurator', ['serve'], { input })

    const [lint, format] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .sort((a, b) => a.id - b.id)
    expect(lint.result.messages.map(({ ruleId }) => ruleId)).toEqual([
      'no-var',
      '@fixture/cjs/ban',
      '@fixture/esm/ban',
      '@fixture/cjs/ban',
    ])
    expect(format.result.text).toBe('apple\nfig\npear\n')
  })

  test('plain flow, after sync, finds what configurator flow found', async () => {
    const args = ['full-check', '--json']
    const before = await project.bin('configurator', ['flow', ...args])

    expect(await project.bin('configurator', ['sync'])).toMatchObject({ code: 0, stderr: '' })
    const after = await project.bin('flow', args)

    expect(flowErrors(before)).toEqual(['4 prop-missing', '5 prop-missing'])
    expect(flowErrors(after)).toEqual(['4 prop-missing', '5 prop-missing'])
    expect(read(project.dir, '.flowconfig')).toBe(await reference())
  })
})
