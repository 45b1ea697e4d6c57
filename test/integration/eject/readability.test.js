import { expect, test } from 'vitest'
import { EJECT } from '../../support/eject.js'
import { configurator, stockEslint } from '../../support/run.js'
import { installed, preset, read, tree, write } from '../../support/tree.js'

test('the ESLint config is laid out by source, with each rule in one place, though nothing formats it', async () => {
  const dir = tree({
    'package.json': { configurator: { eslint: 'team' } },
    ...preset('team', {
      '.eslintrc': {
        env: { browser: true, mocha: true },
        globals: { app: 'readonly' },
        rules: { 'no-var': 2, eqeqeq: [2, 'smart'], curly: [2, 'all'] },
        overrides: [{ files: 'old/**', rules: { 'no-var': 0 } }],
      },
    }),
    '.eslintrc': { rules: { eqeqeq: 1, curly: [2, 'multi'] } },
  })
  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  expect(read(dir, 'eslint.config.mjs')).toBe(`import globals from 'globals';

const config = [
  // From team
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.mocha, app: 'readonly' },
    },
    rules: { 'no-var': 2, eqeqeq: [2, 'smart'] },
  },
  { files: ['old/**'], rules: { 'no-var': 0 } },

  // From .eslintrc
  { rules: { eqeqeq: 1, curly: [2, 'multi'] } },
];

export default config;
`)
})

test('the ESLint config passes under a resolver that ignores exports, and a rule on directives', async () => {
  const rule = (visit) => `{ create: (context) => ({ Program(node) { ${visit} } }) }`
  const report = (list) => `for (const { loc } of ${list}) context.report({ loc, message: 'No.' })`
  const dir = tree({
    'package.json': { configurator: { eslint: 'team' } },
    '.git/HEAD': '',
    '.gitignore': 'node_modules\n',
    ...preset('team', {
      'eslint.config.mjs': `const rules = {
        'no-unresolved': ${rule(report("node.body.filter((one) => one.source?.value === 'eslint/config')"))},
        described: ${rule(report('node.comments.filter(({ value }) => /^ eslint(?!.* -- )/.test(value))'))},
      }
      export default [{
        plugins: { team: { rules } },
        rules: { 'team/no-unresolved': 2, 'team/described': 2, 'no-restricted-syntax': [2, 'ExportDefaultDeclaration'] },
      }]`,
    }),
  })
  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  write(dir, { 'node_modules/eslint': installed('eslint', 'packages/eslint') })
  expect(read(dir, 'eslint.config.mjs')).toContain('eslint/config')
  expect(await stockEslint(dir, ['.'])).toMatchObject({ code: 0, stdout: '' })
})
