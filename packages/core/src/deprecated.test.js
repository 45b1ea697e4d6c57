import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tree } from '../../../test/support/tree.js'
import { Belongings, Resolver } from './index.ts'

test('Belongings and its old methods still collect what a project takes along', () => {
  const dir = tree({ 'package.json': { configurator: [] } })
  const resolver = new Resolver({ onWarning: () => {} })
  const belongings = new Belongings(resolver, resolver.projectOf(join(dir, 'a.js')), [], dir)

  expect(belongings.dependApart('typescript', '6.0.0', '^6', {})).toBe('typescript-6')
  belongings.dependOnToolApart('eslint', '10.1.0', '8.57.1', '')

  expect(Object.fromEntries(belongings.dependencies)).toEqual({
    'typescript-6': 'file:tool-config/typescript-6',
    'eslint-10': 'file:tool-config/eslint-10',
  })
  expect(belongings.commands.get('eslint')).toBe('eslint-10')
})
