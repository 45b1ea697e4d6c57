// This repository's own layer, on top of its preset. It keeps imports pointing one way,
// between packages and within each, and tests in their places.
const BUILT_IN = ['eslint', 'prettier', 'flow']
const ADAPTERS = [...BUILT_IN, 'oxfmt', 'oxlint', 'stylelint', 'typescript']

/** The packages of ours that each one may import. One that is not listed may import none. */
const MAY_IMPORT = {
  core: ['locate'],
  ...Object.fromEntries(ADAPTERS.map((adapter) => [adapter, ['locate', 'core']])),
  'eslint-drop-in': ['locate', 'core', 'eslint'],
  'prettier-drop-in': ['locate', 'core', 'prettier'],
  server: ['locate', 'core'],
  cli: ['locate', 'core', ...BUILT_IN, 'server'],
}

// `no-restricted-imports` sees neither `import()` nor `require()`, and heavy code is loaded so.
const SPECIFIER = `:matches(${[
  ':matches(ImportDeclaration, ImportExpression, TSImportType) > Literal.source',
  ':matches(ExportAllDeclaration, ExportNamedDeclaration) > Literal.source',
  'CallExpression[callee.name="require"] > Literal',
].join(', ')})`

function direction(name, allowed) {
  const exceptions = allowed.map((other) => `(?!${other}($|\\x2F))`).join('')
  return {
    files: [`packages/${name}/**/*.{ts,js,mjs,cjs}`],
    excludedFiles: ['*.test.js', 'packages/*/tsup.config.js'],
    rules: {
      'import/no-relative-packages': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: `${SPECIFIER}[value=/^@configurator\\x2F${exceptions}/]`,
          message: `Imports point one way. Of our packages, this one may import: ${allowed.join(', ') || 'none'}.`,
        },
      ],
    },
  }
}

const forbid = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
})

module.exports = {
  plugins: { local: './scripts/lint/plugin.cjs' },
  overrides: [
    {
      files: ['{packages,presets}/*/src/**/*.{ts,js}'],
      excludedFiles: ['*.test.js'],
      rules: { 'local/no-cycle': 'error' },
    },
    {
      files: ['packages/core/src/adapter/**/*.ts'],
      rules: forbid(['**/kit/*'], 'The contract imports no feature.'),
    },
    {
      files: ['{packages,presets,scripts}/**/*.test.js', 'test/*.test.js'],
      rules: forbid(
        [
          'node:child_process',
          'cross-spawn',
          '**/support/run.js',
          '**/integration/**',
          '**/install/support/**',
        ],
        'A test that starts a program belongs in test/integration/.',
      ),
    },
    {
      files: ['test/{integration,support}/**'],
      rules: forbid(
        ['**/install/support/**'],
        'A test that installs packages belongs in test/install/.',
      ),
    },
    direction('*', []),
    ...Object.entries(MAY_IMPORT).map(([name, allowed]) => direction(name, allowed)),
  ],
}
