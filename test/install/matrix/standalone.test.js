import { cpSync, readdirSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { newUser, standalone, watchingRegistry } from '../support/new-user.js'
import { findingsIn } from '../../support/report.js'
import { run, succeed } from '../../support/run.js'
import { manifestOf, read, remove, repo, write } from '../../support/tree.js'

vi.setConfig({ testTimeout: 600_000 })

/** Each package manager's row of the manual, and how it runs Node and installs from a lock file. */
const MANAGERS = {
  pnpm: { row: 'pnpm', frozen: 'pnpm install --frozen-lockfile' },
  npm: { row: 'npm', frozen: 'npm ci' },
  pnpm10: { row: 'pnpm', frozen: 'pnpm install --frozen-lockfile' },
  yarn1: { row: 'Yarn', frozen: 'yarn install --frozen-lockfile' },
  yarn4: { row: 'Yarn', frozen: 'yarn install --immutable', node: 'yarn node' },
  bun: { row: 'Bun', frozen: 'bun install --frozen-lockfile' },
}
const tried = inject('fullMatrix') ? Object.keys(MANAGERS) : ['pnpm']

const TEXT = 'export const wait =   new Promise((done) => done("a"));\n'
const FORMATTED = "export const wait = new Promise((done) => done('a'))\n"
/** What an editor's extension does: it loads each tool from the project, and asks it. */
const EDITOR = `const [prettier, { ESLint }] = [require('prettier'), require('eslint')]
const text = ${JSON.stringify(TEXT)}
prettier.resolveConfig('a.js').then(async (options) => {
  const [{ messages }] = await new ESLint().lintText(text, { filePath: 'a.js' })
  console.log(JSON.stringify([await prettier.format(text, { ...options, parser: 'babel' }), messages.map((one) => one.ruleId)]))
})`

async function install(manager, tarball) {
  const registry = await watchingRegistry()
  const { top, dir, env } = await newUser(manager, registry.url)
  onTestFinished(() => {
    registry.close()
    remove(top)
  })
  const row = new RegExp(`^\\| ${MANAGERS[manager].row} +\\| \`(.*?)\` +\\| \`(.*?) init\``, 'm')
  const [, add, bin] = row.exec(read(repo, 'docs/install.md'))
  cpSync(tarball, join(dir, 'vendor', basename(tarball)))
  const sh = (line) => succeed('sh', ['-ec', line], { cwd: dir, env })
  await sh(add.replace(/configurator-\S+/, basename(tarball)))
  write(dir, { 'a.js': TEXT })
  const silent = bin.replace('yarn run', manager === 'yarn1' ? 'yarn --silent run' : '$&')
  const check = () => run('sh', ['-c', `${silent} check --format=json a.js`], { cwd: dir, env })
  return { dir, registry, sh, check, configurator: (line) => sh(`${bin} ${line}`) }
}

describe.each(tried)('one file under %s', (manager) => {
  const { frozen, node = 'node' } = MANAGERS[manager]

  test('and init are the whole set-up, for editors and for a fresh checkout too', async () => {
    const { dir, registry, sh, check, configurator } = await install(
      manager,
      await standalone('preset-standard'),
    )
    await configurator('init --yes')
    const { devDependencies, overrides, resolutions, configurator: field } = manifestOf(dir)
    expect(Object.keys(devDependencies).sort()).toEqual([field, 'eslint', 'prettier'])
    expect([overrides, resolutions]).toEqual([undefined, undefined])
    expect(readdirSync(dir).filter((name) => /config\.|workspace/.test(name))).toEqual([])

    for (const name of ['node_modules', '.pnp.cjs', '.yarn'])
      rmSync(join(dir, name), { recursive: true, force: true })
    await sh(frozen)
    const result = await check()
    expect(findingsIn(result)).toEqual(['a.js prettier', 'a.js eslint promise/param-names'])
    expect(result.stderr).not.toContain('warning')
    write(dir, { 'editor.cjs': EDITOR })
    expect(JSON.parse(/^\[.*/m.exec(await sh(`${node} editor.cjs`))[0])).toEqual([
      FORMATTED,
      ['promise/param-names'],
    ])

    await configurator('use @configurator/preset-oxc')
    expect(findingsIn(await check())).toEqual(['a.js oxfmt', 'a.js oxlint promise/param-names'])
    expect(registry.requests).toEqual([])
  })
})

test('a fork is packed as one file, and without init check says once that editors lack it', async () => {
  const first = await install('pnpm', await standalone('preset-typescript'))
  await first.configurator('fork @configurator/preset-typescript ../team --name @team/preset')
  write(first.dir, { '../team/config/.prettierrc': { semi: true } })
  await first.configurator('pack ../team')

  const { dir, registry, check } = await install('pnpm', join(first.dir, 'team-preset-0.1.0.tgz'))
  write(dir, {
    'package.json': { ...manifestOf(dir), configurator: '@team/preset' },
    'a.js': FORMATTED.replace('\n', ';\n'),
  })
  const result = await check()
  expect(findingsIn(result)).toEqual(['a.js eslint promise/param-names'])
  expect(result.stderr).toContain('Editors run ESLint and Prettier without the preset')
  expect((await check()).stderr).toBe('')
  expect([...first.registry.requests, ...registry.requests]).toEqual([])
})

test.runIf(inject('fullMatrix'))(
  "the CLI's file brings the preset that init picks, and eject leaves nothing of ours",
  async () => {
    const { dir, registry, sh, check, configurator } = await install('npm', await standalone('cli'))
    await configurator('init --yes')
    expect(findingsIn(await check())).toEqual(['a.js prettier', 'a.js eslint promise/param-names'])
    expect(Object.keys(manifestOf(dir).devDependencies)).toHaveLength(3)
    await configurator('eject --yes')
    expect(await sh('node_modules/.bin/eslint a.js || true')).toContain('promise/param-names')
    expect(read(dir, 'package.json')).not.toContain('configurator')
    expect(registry.requests).toEqual([])
  },
)
