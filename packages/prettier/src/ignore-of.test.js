import { join } from 'node:path'
import { Resolver } from '@configurator/core'
import { expect, test } from 'vitest'
import { preset, tree, under } from '../../../test/support/tree.js'
import { ignoreOf } from '../dist/index.js'
import { field, utf16 } from '../../../test/support/prettier.js'

const project = {
  ...field(['a', 'b']),
  ...preset('a', { '.prettierignore': '/build/\n*.gen.js\n' }),
  ...preset('b', { '.prettierignore': '!b.gen.js\n' }),
  '.prettierignore': utf16('!own.gen.js\r\nvendor\r\n'),
  'sub/.prettierignore': '/local.js',
  '.gitignore': 'dist/',
  'sub/.gitignore': 'tmp.js',
  'other-ignore': 'named.js\n!named.gen.js',
}

test.each([
  ['build/x.js', 'node_modules/a/config/.prettierignore', '/build/'],
  ['sub/x.gen.js', 'node_modules/a/config/.prettierignore', '*.gen.js'],
  ['sub/vendor/x.js', '.prettierignore', 'vendor'],
  ['sub/local.js', 'sub/.prettierignore', '/local.js'],
  ['dist/x.js', '.gitignore', 'dist/'],
  ['sub/tmp.js', 'sub/.gitignore', 'tmp.js'],
])('%s is ignored by %s', (file, source, pattern) => {
  const dir = tree(project)
  expect(ignoreOf(new Resolver(), join(dir, file))).toEqual({
    ignored: true,
    source: join(dir, source),
    pattern,
  })
})

test.each(['sub/build/x.js', 'b.gen.js', 'own.gen.js', 'local.js'])('%s is not ignored', (file) => {
  expect(ignoreOf(new Resolver(), join(tree(project), file))).toEqual({ ignored: false })
})

test("named ignore files replace the project's and git's, and go on top of the presets'", () => {
  const dir = tree(project)
  const request = { ignorePaths: [join(dir, 'other-ignore')] }
  const files = ['named.js', 'named.gen.js', 'build/x.js', 'vendor/x.js', 'dist/x.js']
  const ignored = files.filter((file) => ignoreOf(new Resolver(), join(dir, file), request).ignored)
  expect(ignored).toEqual(['named.js', 'build/x.js'])
})

test('node_modules is ignored unless it is asked for', () => {
  const file = join(tree(project), 'node_modules/x/x.js')
  expect(ignoreOf(new Resolver(), file).ignored).toBe(true)
  expect(ignoreOf(new Resolver(), file, { withNodeModules: true }).ignored).toBe(false)
})

test('a .prettierignore above the project counts only in a run from there', () => {
  const dir = tree({ ...under('app', project), '.prettierignore': 'app/' })
  const file = join(dir, 'app/x.js')
  expect(ignoreOf(new Resolver(), file, { cwd: dir }).ignored).toBe(true)
  expect(ignoreOf(new Resolver(), file, { cwd: join(dir, 'app') }).ignored).toBe(false)
})
