import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ADAPTERS, ejectsToTheSame, reinstall, SOURCES } from '../../support/eject.js'
import { link, repo, tree } from '../../support/tree.js'

test('the TypeScript preset, and the standard one beneath it, eject to the same results', async () => {
  const dir = tree({
    'package.json': {
      configurator: '@configurator/preset-typescript',
      devDependencies: { '@configurator/preset-typescript': '0' },
    },
    'node_modules/@configurator/preset-typescript': link(join(repo, 'presets/typescript')),
    // The default libraries take seconds to load.
    'tsconfig.json': { compilerOptions: { lib: ['es2015'], types: [], strict: true } },
    ...SOURCES,
  })
  const { rules } = await ejectsToTheSame(dir, Object.keys(SOURCES), () =>
    reinstall(dir, ['presets/typescript', 'presets/standard', ...ADAPTERS]),
  )
  expect(rules).toEqual(expect.arrayContaining(['import/first', 'n/no-deprecated-api']))
  expect(rules).toContain('@typescript-eslint/no-floating-promises')
})
