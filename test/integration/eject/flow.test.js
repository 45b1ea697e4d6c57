import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EJECT, traces } from '../../support/eject.js'
import { configurator, stockFlow } from '../../support/run.js'
import { installed, manifestOf, preset, tree } from '../../support/tree.js'

test('Flow keeps the libdefs, stubs and local settings of a generated config', async () => {
  const dir = tree({
    'package.json': {
      configurator: 'p',
      scripts: { t: 'configurator check' },
      devDependencies: { p: '1', 'flow-bin': '*' },
    },
    'node_modules/flow-bin': installed('flow-bin'),
    ...preset('p', {
      '.flowconfig': `[libs]\n./libs\n[options]\nbuiltin_lib=core-only\nmodule.name_mapper='^.*\\.x$' -> '<PRESET_ROOT>/stubs/x.js.flow'\n`,
      'libs/a.js': 'declare const VERSION: number;\n',
      'stubs/x.js.flow': '// @flow\ndeclare export default boolean;\n',
    }),
    '.flowconfig.local': '[ignore]\nold/**\n',
    'a.js': "// @flow\nimport x from './a.x';\nconst a: string = VERSION;\nconst b: string = x;\n",
    'old/a.js': '// @flow\nconst a: string = 1;\n',
  })
  const options = { env: { FLOW_TEMP_DIR: tree({}) } }
  const errors = ({ stdout }) => JSON.parse(stdout).errors.map(({ message: [one] }) => one.descr)
  await configurator(dir, ['sync'], options)
  const before = errors(await stockFlow(dir, ['full-check', '--json'], options))
  expect((await configurator(dir, EJECT, options)).code).toBe(0)
  rmSync(join(dir, 'node_modules/p'), { recursive: true })
  expect(errors(await stockFlow(dir, ['full-check', '--json'], options))).toEqual(before)
  expect(before).toHaveLength(2)
  expect(traces(dir)).toEqual([])
  expect(manifestOf(dir).scripts.t).toBe('flow full-check')
})
