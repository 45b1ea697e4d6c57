import { appendFileSync, cpSync, existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { newUser, standalone, watchingRegistry } from '../support/new-user.js'
import { registry } from '../support/registry.js'
import { run, succeed } from '../../support/run.js'
import { manifestOf, read, remove, repo, write } from '../../support/tree.js'

const [README, START, STORY] = ['README.md', 'docs/getting-started.md', 'docs/team-preset.md']

const blocksOf = (page, language) =>
  [...read(repo, page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
    ([, text]) => text,
  )

/** A user's shell in an empty project, after the README's first block. */
async function newShell(publicRegistry, teamRegistry) {
  const { top, dir, env } = await newUser('npm', publicRegistry)
  onTestFinished(() => remove(top))
  appendFileSync(
    env.npm_config_globalconfig,
    `@acme:registry=${publicRegistry}\n${teamRegistry.replace('http:', '')}:_authToken=anonymous\n`,
  )

  // The build would replace files that other tests are running, so the run's own tarballs stand in for it.
  const [build, ...rest] = blocksOf(README, 'sh')[0].split('\n')
  expect(build).toBe(`npx -y ${manifestOf(repo).packageManager} run tarballs`)
  const file = await standalone('cli')
  cpSync(file, join(top, 'dist/standalone', basename(file)))
  const TARBALLS = await succeed('sh', ['-ec', `${rest.join('\n')}printf %s "$TARBALLS"`], {
    cwd: top,
  })

  const sh = async (block, { exits = 0, cwd = dir } = {}) => {
    const options = { cwd, env: { ...env, TARBALLS, REGISTRY: teamRegistry } }
    const { code, stdout, stderr } = await run('sh', ['-ec', block], options)
    expect(code, block + stdout + stderr).toBe(exits)
    return stdout + stderr
  }
  return { top, dir, sh }
}

async function followReadme({ dir, sh }) {
  const [, install, ...others] = blocksOf(README, 'sh')
  expect(others).toEqual([])
  await sh(install)
  expect(manifestOf(dir)).toMatchObject(JSON.parse(blocksOf(README, 'json')[0]))
  expect(Object.keys(manifestOf(dir).devDependencies)).toHaveLength(3)
}

async function followGettingStarted({ dir, sh }) {
  const [check, fix, override, checkAgain, ...others] = blocksOf(START, 'sh')
  const [report, explanation] = blocksOf(START, 'text')
  expect(others).toEqual([])
  expect(await sh(check, { exits: 1 })).toContain(report)
  await sh(fix, { exits: 1 })
  expect(read(dir, 'list.js')).toBe("export const isEmpty = (list) => list.length == '0'\n")
  expect(await sh(override)).toContain(explanation)
  expect(await sh(checkAgain)).toMatch(/warning .* eslint\(eqeqeq\)/)
}

async function publishPreset({ dir, sh }, [extract, pack, publish]) {
  const devDependencies = { '@eslint/js': '^10.0.1', eslint: '^10.0.0', prettier: '^3.0.0' }
  write(dir, {
    'package.json': { name: 'shop', private: true, devDependencies },
    'src/a.js': 'export const a = missing\n',
  })
  // Each sample names its file on its first line.
  for (const block of blocksOf(STORY, '(?:js|jsonc)')) {
    const [, name, text] = /^\/\/ (.*?)\n(.*)/s.exec(block)
    write(dir, { [name]: text })
  }

  expect(await sh(extract)).toContain('with the same results')
  expect(manifestOf(dir).configurator).toBe('@acme/preset')
  expect(
    ['eslint.config.mjs', '.prettierrc'].filter((name) => existsSync(join(dir, name))),
  ).toEqual([])
  await sh(pack)
  await sh(publish)
}

async function swap({ dir, sh }, [preview, change]) {
  write(dir, { 'greet.js': "export const greet = (name) => 'Hi ' + name\n" })
  expect(await sh(preview)).toMatch(/\+1 +prefer-template/)
  expect(await sh(change)).toContain(
    '`npm uninstall @configurator/preset-standard`, then `npm install`',
  )
  expect(read(dir, 'greet.js')).toMatch(/=> `Hi \$\{name\}`\n$/)
  expect(Object.keys(manifestOf(dir).devDependencies)).toEqual([
    '@acme/preset',
    'eslint',
    'prettier',
  ])
}

async function runCi({ top, dir, sh }) {
  const steps = parse(blocksOf(STORY, 'yaml')[0]).jobs.check.steps.flatMap((step) => step.run ?? [])
  const cwd = join(top, 'ci')
  cpSync(dir, cwd, { recursive: true, filter: (path) => basename(path) !== 'node_modules' })
  await sh(steps.join('\n'), { cwd })

  write(cwd, { 'bad.js': 'export const bad = missing\n' })
  expect(await sh(steps.at(-1), { cwd, exits: 1 })).toMatch(/^::error file=bad.js,.*no-undef/m)
  // Editors load the drop-in, which still carries the adapter after the first preset has gone.
  expect(await sh('node_modules/.bin/eslint bad.js', { cwd, exits: 1 })).toContain('no-undef')
}

// One test, since the project of the first two pages is the story's second one, and installs are slow.
test("the README, Getting started and the team's story work as they are written", async () => {
  const publicRegistry = await watchingRegistry()
  onTestFinished(() => {
    publicRegistry.close()
  })
  const first = await newShell(publicRegistry.url, await registry())
  const second = await newShell(publicRegistry.url, await registry())
  const story = blocksOf(STORY, 'sh')
  expect(story).toHaveLength(5)

  await followReadme(second)
  await followGettingStarted(second)
  await publishPreset(first, story.slice(0, 3))
  await swap(second, story.slice(3))
  await runCi(second)

  expect(publicRegistry.requests).toEqual([])
}, 900_000)
