import { expect } from 'vitest'
import { editManifest } from '../../../scripts/copy-example.js'
import { findingsIn } from '../../support/report.js'
import { read, repo, write } from '../../support/tree.js'

/** The first shell block beneath a heading of docs/install.md. */
export function documented(heading) {
  const [, after] = read(repo, 'docs/install.md').split(`# ${heading}\n`)
  return /```sh\n(.*?)```/s.exec(after)[1]
}

/** For each preset: a file with a fault that stays, a layout to fix, and the formatted text. */
export const JOBS = {
  react: {
    file: 'src/Banner.jsx',
    text: 'export const Banner = () =>   <img src="banner.png" />\n',
    formatted: 'export const Banner = () => <img src="banner.png" />;\n',
    rule: 'jsx-a11y/alt-text',
  },
  standard: {
    file: 'src/wait.js',
    text: 'export const wait =   new Promise((done) => done());\n',
    formatted: 'export const wait = new Promise((done) => done())\n',
    rule: 'promise/param-names',
  },
  typescript: {
    file: 'src/start.ts',
    text: 'Promise.resolve(  1);\n',
    formatted: 'Promise.resolve(1)\n',
    rule: '@typescript-eslint/no-floating-promises',
  },
}

/** Switches the project to a preset, and tries `check`, `check --fix` and `serve` with it. */
export async function expectMainJob(dir, preset, configurator) {
  const { file, text, formatted, rule } = JOBS[preset]
  editManifest(dir, { configurator: `@configurator/preset-${preset}` })
  write(dir, { [file]: text })

  const found = await configurator(['check', '--format=json', file])
  expect(findingsIn(found).sort()).toEqual([`${file} eslint ${rule}`, `${file} prettier`])
  expect(found.stderr).toMatch(/^$|^.*Editors run .* said once.\n$/)

  const params = { filePath: `${dir}/${file}`, text }
  const input = ['format', 'lint']
    .map((method, id) => `${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`)
    .join('')
  const served = await configurator(['serve', '--timeout=100'], { input })
  const answers = served.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(answers.sort((a, b) => a.id - b.id)).toMatchObject([
    { result: { text: formatted } },
    { result: { messages: [{ ruleId: rule }] } },
  ])

  const fixed = await configurator(['check', '--fix', '--format=json', file])
  expect(findingsIn(fixed)).toEqual([`${file} eslint ${rule}`])
  expect(read(dir, file)).toBe(formatted)
}
