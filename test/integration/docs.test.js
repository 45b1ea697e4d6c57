import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { succeed } from '../support/run.js'
import { read, repo } from '../support/tree.js'

const tracked = async (...paths) =>
  (await succeed('git', ['ls-files', '--', ...paths], { cwd: repo })).trim().split('\n')

/** A runner that downloads what is not installed, then any flags or quotes, then our command. */
const FETCHES = /\b(?:npx|bunx|pnpx|dlx|npm exec)(?:\W+(?:args|--?[\w-]+))*\W+configurator\b/

test("nothing tells a user to run a command that could fetch a stranger's `configurator`", async () => {
  const shown = await tracked('*.md', 'examples', 'packages', 'presets', 'scripts', '.github')
  // eject/scripts.ts recognises such commands in a user's scripts.
  const files = shown.filter((file) => !/\.test\.js$|\/eject\/scripts\.ts$/.test(file))

  expect(files.filter((file) => FETCHES.test(read(repo, file)))).toEqual([])
})

const anchorsIn = (file) =>
  [...read(repo, file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('each link between pages leads to a file and a heading', async () => {
  const broken = (await tracked('*.md')).flatMap((page) =>
    [...read(repo, page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page
        return !existsSync(join(repo, file)) || (anchor && !anchorsIn(file).includes(anchor))
      })
      .map(([link]) => `${page} ${link}`),
  )

  expect(broken).toEqual([])
})

test('the index lists every page', async () => {
  const index = read(repo, 'docs/README.md')
  const names = (await tracked('docs/*.md')).map((page) => page.replace('docs/', ''))

  expect(names.filter((name) => !index.includes(`(${name})`))).toEqual(['README.md'])
})
