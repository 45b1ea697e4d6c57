import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { cleanEnv, configurator } from '../../support/run.js'
import { read, repo, tree } from '../../support/tree.js'
import { dispatch } from '../../../packages/cli/src/dispatch.ts'

test('--version prints the version of the package', async () => {
  const { version } = JSON.parse(read(repo, 'packages/cli/package.json'))
  expect(await configurator(repo, ['--version'])).toEqual({
    code: 0,
    stdout: `${version}\n`,
    stderr: '',
  })
})

test('--help lists the commands, and so does no command at all, as a failure', async () => {
  const { code, stdout } = await configurator(repo, ['--help'])

  expect(code).toBe(0)
  for (const name of ['check', 'eslint', 'prettier', 'flow']) expect(stdout).toMatch(`\n  ${name} `)
  expect(await configurator(repo, [])).toEqual({ code: 2, stdout: '', stderr: stdout })
})

test.each(['check --help', 'check -h', 'help check'])('%s lists the flags', async (line) => {
  const { code, stdout } = await configurator(repo, line.split(' '))
  expect(code).toBe(0)
  expect(stdout).toContain('--format <pretty|short|long|json|github|sarif>')
})

test('a mistake is exit 2, with advice and no stack', async () => {
  expect(await configurator(repo, ['chekc'])).toEqual({
    code: 2,
    stdout: '',
    stderr:
      'configurator: Unknown command "chekc". [UNKNOWN_COMMAND]\n' +
      'Did you mean "check"? Run `configurator --help` for usage.\n',
  })
})

test.each([
  ['ESLint', 'Did you mean "eslint"?'],
  ['constructor', '[UNKNOWN_COMMAND]\nRun'],
  ['--verison', 'Did you mean "--version"?'],
  ['check --fxi', 'Did you mean "--fix"?'],
  ['check -fix', 'Unknown flag "-fix". [UNKNOWN_FLAG]\nDid you mean "--fix"?'],
  ['check --max=1', 'Did you mean "--max-warnings"?'],
  ['check --fix=false', '--fix takes no value'],
  ['check --format', '--format needs one of pretty, short, long, json, github, sarif.'],
  ['check --format xml', 'not "xml"'],
  ['check --max-warnings --fix', 'needs a whole number'],
  ['check --max-warnings=1.5', 'needs a whole number'],
  ['check -- --fix', '[PATH_NOT_FOUND]'],
])('%s is refused', async (line, message) => {
  await expect(dispatch(line.split(' '))).rejects.toThrow(message)
})

test("a tool's subcommand loads no other adapter and no command of ours", async () => {
  const dir = tree({
    'register.mjs': `import { register } from 'node:module'
      register('./hooks.mjs', import.meta.url)`,
    'hooks.mjs': `import { appendFileSync } from 'node:fs'
      export function load(url, context, next) {
        appendFileSync('loaded.txt', url + '\\n')
        return next(url, context)
      }`,
  })
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(dir, 'register.mjs'))}` }

  const { stdout } = await configurator(dir, ['prettier', '--version'], { env })

  expect(stdout).toMatch(/^3\./)
  const loaded = read(dir, 'loaded.txt')
  expect(loaded).toContain('packages/prettier/dist/')
  expect(loaded).not.toMatch(/packages\/(eslint|flow)\/|cli\/dist\/(dispatch|check)|picocolors/)
})

test('a closed pipe is not an error', async () => {
  const bin = join(repo, 'packages/cli/bin.js')
  const child = spawn(process.execPath, [bin, '--help'], { env: cleanEnv })
  child.stdout.destroy()

  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])

  expect({ code, stderr: stderr.join('') }).toEqual({ code: 0, stderr: '' })
})
