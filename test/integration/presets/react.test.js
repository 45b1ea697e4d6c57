import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { faultFiles, faults } from '../../../scripts/agreement/faults/index.js'
import {
  enabledRules,
  fixTwice,
  generated,
  lintQuietly,
  project,
  typescriptWatch,
} from '../../support/presets.js'
import { configurator } from '../../support/run.js'
import { read, repo } from '../../support/tree.js'

const PRESET = join(repo, 'presets/react/')
const require = createRequire(PRESET)

test('every rule that is on reports the fault planted for it', async () => {
  const dir = project('react', faultFiles)
  const found = await lintQuietly(dir)
  const rules = [
    ...new Set([...(await enabledRules(dir, 'a.js')), ...(await enabledRules(dir, 'a.ts'))]),
  ]
  const reports = (rule) => {
    const fault = faults.find((candidate) => candidate.rule === rule)
    return (
      fault &&
      found[fault.file].some((id) => id === rule || (!fault.parses && /^Parsing error/.test(id)))
    )
  }
  // These four report nothing themselves. They tell other rules what is defined or used.
  expect(rules.filter((rule) => !reports(rule)).sort()).toEqual([
    'flowtype/define-flow-type',
    'flowtype/use-flow-type',
    'react/jsx-uses-react',
    'react/jsx-uses-vars',
  ])
  expect(rules).toHaveLength(118)
})

test('hooks and accessibility are checked in JavaScript, Flow and TypeScript alike', async () => {
  const component = (type) => `import { useEffect } from 'react'
    export function A(props${type}) { useEffect(() => props.a(), []); return <img src="a" /> }`
  const files = {
    'a.js': component(''),
    'b.jsx': `// @flow\n${component(': {| +a: () => void |}')}`,
    'c.tsx': component(': { readonly a: () => void }'),
  }
  const rules = ['react-hooks/exhaustive-deps', 'jsx-a11y/alt-text']
  expect(await lintQuietly(project('react', files))).toEqual({
    'a.js': rules,
    'b.jsx': rules,
    'c.tsx': rules,
  })
})

test('Flow types and test globals are defined, and TypeScript loads only for its own files', async () => {
  const dir = project('react', {
    ...typescriptWatch.entries,
    'a.js': `// @flow
      import type { B } from './b'
      type Props = $ReadOnly<{ b: B, on: (SyntheticEvent<HTMLElement>) => void }>
      declare function c(): void
      export const A = (props: Props): React$Node => <p onClick={props.on}>{c()}</p>
      export component D(b: B) { return <p>{b}</p> }`,
    'a.test.js': "test('a', () => expect(jest.fn()).toBe(window))\n",
    'b.ts': 'export type B = 1\n',
  })
  expect(await lintQuietly(dir, ['a.js', 'a.test.js'], typescriptWatch.options)).toEqual({
    'a.js': [],
    'a.test.js': [],
  })
  expect(typescriptWatch.loaded(dir)).toBe(false)
  await lintQuietly(dir, ['b.ts'], typescriptWatch.options)
  expect(typescriptWatch.loaded(dir)).toBe(true)
})

test('a comment may name any rule of the plugins, and the project may turn it on', async () => {
  const upstream = (name) =>
    readdirSync(join(PRESET, `node_modules/eslint-plugin-${name}/lib/rules`))
      .filter((file) => file !== 'index.js' && file.endsWith('.js'))
      .map((file) => `${name}/${file.slice(0, -'.js'.length)}`)
  const flowtype = Object.keys(require('eslint-plugin-ft-flow').rules).map((id) => `flowtype/${id}`)
  const ids = [...['import', 'jsx-a11y', 'react'].flatMap(upstream), ...flowtype]
  const comment = `// eslint-disable-next-line ${ids.join(', ')}, react-hooks/exhaustive-deps\n`
  const extra = [
    'flowtype/no-weak-types',
    'import/no-unresolved',
    'import/named',
    'jsx-a11y/autocomplete-valid',
    'jsx-a11y/lang',
    'react/prop-types',
  ]
  const dir = project('react', {
    'a.js': comment,
    'b.tsx': comment,
    'more/.eslintrc': { rules: Object.fromEntries(extra.map((id) => [id, 'error'])) },
    'more/d.js': 'export const d = 1\n',
    'more/c.js': `import './missing'
      import { e } from './d'
      export const f: any = e
      export const C = (props) => <html lang="zz-zz"><input autoComplete="no" id={props.id} /></html>`,
    'node_modules/react/package.json': { name: 'react', version: '19.0.0' },
    'node_modules/react/index.js': "exports.version = '19.0.0'\n",
  })
  const found = await lintQuietly(dir)
  expect([found['a.js'], found['b.tsx']]).toEqual([[], []])
  expect(found['more/c.js'].sort()).toEqual(extra.toSorted())
})

test('check --fix settles messy code in one run, and leaves generated files alone', async () => {
  const dir = project('react', {
    ...generated,
    'package.json': { configurator: { default: '@configurator/preset-react', flow: false } },
    'a.jsx': `"use strict"
      import {a as a} from "a"
      export const b=(a<1)===a&&a||{["c"]:a}
      import C from "c"
      export const D=()=><C   id='d'/>`,
    'b.ts': 'export const a:number[]=new Array(1,2)',
  })
  expect(await fixTwice(dir, ['a.jsx', 'b.ts', ...Object.keys(generated)])).toEqual({
    ...generated,
    'a.jsx': `import { a } from 'a';
import C from 'c';
export const b = (a < 1 === a && a) || { c: a };
export const D = () => <C id="d" />;
`,
    'b.ts': 'export const a: number[] = [1, 2];\n',
  })
})

test("Prettier reads Flow's newer syntax by the pragma, and JavaScript that Flow lacks without it", async () => {
  const dir = project('react', {
    'flow.js':
      '/* @flow */\nexport const a = 1   as number;\nexport component B() { return null }\n',
    'plain.js': 'export class A { #p; has(o) { return #p in o } }\n',
  })
  expect(await configurator(dir, ['prettier', '--write', '.'])).toMatchObject({
    code: 0,
    stderr: '',
  })
  expect(read(dir, 'flow.js')).toContain(
    '= 1 as number;\nexport component B() {\n  return null;\n}',
  )
  expect(read(dir, 'plain.js')).toContain('    return #p in o;\n')
})

test('a class component makes no noise where React is not installed', async () => {
  const dir = project('react', {
    'a.jsx': `import React from 'react'
      export class A extends React.Component { render() { return <a target="_blank" href="https://a.example">a</a> } }`,
  })
  expect(await lintQuietly(dir)).toEqual({ 'a.jsx': ['react/jsx-no-target-blank'] })
})
