import { join } from 'node:path'
import { applyChanges, Resolver } from '@configurator/core'
import { flowConfigOf, planFlowconfig } from '@configurator/flow'
import { describe, expect, test } from 'vitest'
import { read, write } from '../../support/tree.js'
import { plainFlow, project, TYPED } from './support.js'

const OWN = '# café\n[ignore]\nskipped.js\n[options]\nall=true\n'
const COPY = '.configurator/flow/1-p/libs/globals.js.libdef'
const plan = (dir) => planFlowconfig(new Resolver(), dir)

describe.each(
  Object.entries({
    'a byte-order mark': (text) => `\uFEFF${text}`,
    'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'no last line end': (text) => text.trimEnd(),
    'trailing white space': (text) => `${text.replaceAll('\n', ' \n')}\n`,
  }),
)('saved with %s', (_, save) => {
  test("a preset's files and the project's give the same result", () => {
    const saved = Object.fromEntries(
      Object.entries(TYPED).map(([name, text]) => [name, save(text)]),
    )
    const { text } = plan(project(TYPED, { '.flowconfig': OWN }))
    for (const name of ['.flowconfig', '.flowconfig.local'])
      expect(plan(project(saved, { [name]: save(OWN) })).text).toBe(text)
  })

  test('generated files count as unedited, and a refresh leaves them fit for Flow', async () => {
    const dir = project(TYPED)
    applyChanges(plan(dir).changes)
    write(dir, { '.flowconfig': save(read(dir, '.flowconfig')), [COPY]: save(read(dir, COPY)) })
    applyChanges(plan(dir).changes)
    expect(plan(dir).changes).toEqual([])
    expect(read(dir, COPY).trimEnd()).toBe('declare var COUNT: number')
    expect((await plainFlow(dir, ['ls', '--explain', COPY])).code).toBe(0)
  })
})

test('a legacy code page may be in a comment, but not in a setting', () => {
  const merge = (text) => {
    const dir = project(TYPED, { '.flowconfig': Buffer.from(text, 'latin1') })
    return flowConfigOf(new Resolver(), join(dir, 'a.js')).text
  }
  expect(merge(OWN)).toContain('skipped.js')
  expect(() => merge('[ignore]\ncafé/**\n')).toThrow(/\.flowconfig:2: .*not UTF-8/)
})
