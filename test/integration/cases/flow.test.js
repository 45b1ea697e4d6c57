import { expect, test } from 'vitest'
import { configurator, stockFlow } from '../../support/run.js'
import { installed, link, under } from '../../support/tree.js'
import { AWKWARD, COMMAND, project } from './routes.js'

const OF_2016 = `[libs]
./libdefs

[options]
builtin_lib=core-only
esproposal.class_static_fields=enable
suppress_type=$FlowIssue
`

const faultsOf = ({ stdout }) =>
  JSON.parse(stdout).errors.map(({ message: [{ path, line }] }) => `${path.slice(-4)}:${line}`)

test('a linked preset of 2016, in UTF-16, gives its libdefs to the command and to plain flow', async () => {
  const store = 'node_modules/.pnpm/old@1.0.0/node_modules/old'
  const { dir } = project(COMMAND, {
    'package.json': '\uFEFF{\r\n"configurator": "old", "devDependencies": { "flow-bin": "*" }\r\n}',
    'node_modules/flow-bin': installed('flow-bin'),
    'node_modules/old': link(`${AWKWARD}/${store}`),
    ...under(store, {
      'package.json': { name: 'old', version: '1.0.0' },
      'config/.flowconfig': Buffer.from(`\uFEFF${OF_2016.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'config/libdefs/build.js': 'declare const BUILD: number;\n',
    }),
    'a.js': '// @flow\nexport const a: number = BUILD\nexport const b: string = BUILD\n',
  })
  const warning = /old.config.\.flowconfig.*esproposal\.class_static_fields/

  const command = await configurator(dir, ['flow', 'full-check', '--json'])
  expect(command.stderr).toMatch(warning)
  expect(faultsOf(command)).toEqual(['a.js:3'])

  const sync = await configurator(dir, ['sync'])
  expect(sync).toMatchObject({ code: 0, stderr: expect.stringMatching(warning) })
  expect(faultsOf(await stockFlow(dir, ['full-check', '--json']))).toEqual(['a.js:3'])
})
