import { join } from 'node:path'
import { banRule } from '../../support/eslint.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { packEntries, publish } from '../support/registry.js'
import { under } from '../../support/tree.js'

export const PRESET = '@fixture/preset'

const esm = { type: 'module', exports: { import: './index.js' } }
const manifest = (name, more) => ({ name, version: '1.0.0', ...more })

// Like real plugins, these have a peer range on their tool, and import from it.
const PLUGINS = [
  {
    'package.json': manifest('@fixture/eslint-plugin-cjs', { peerDependencies: { eslint: '^10' } }),
    'index.js': `require('eslint/use-at-your-own-risk').builtinRules.get('no-var').meta
module.exports = { rules: { ban: ${banRule('foo')} } }`,
  },
  {
    'package.json': manifest('@fixture/eslint-plugin-esm', {
      ...esm,
      peerDependencies: { eslint: '^10' },
    }),
    'index.js': `import { SourceCode } from 'eslint'
export default { rules: { ban: ${banRule('bar')} } }`,
  },
  {
    'package.json': manifest('@fixture/prettier-plugin-words', {
      type: 'module',
      exports: './index.js',
      peerDependencies: { prettier: '^3' },
    }),
    'index.js': `import { builders } from 'prettier/doc'
const { hardline, join } = builders
export const languages = [{ name: 'Words', parsers: ['words'], extensions: ['.words'] }]
export const parsers = {
  words: { astFormat: 'words', parse: (text) => ({ words: text.match(/\\S+/g) }), locStart: () => 0, locEnd: () => 0 },
}
export const printers = { words: { print: ({ node }) => [join(hardline, node.words.sort()), hardline] } }`,
  },
]

export const PRESET_FILES = {
  'package.json': manifest(PRESET, {
    type: 'module',
    bin: { configurator: './bin.js' },
    dependencies: {
      '@configurator/cli': '*',
      eslint: '^10',
      prettier: '^3',
      ...Object.fromEntries(PLUGINS.map((plugin) => [plugin['package.json'].name, '^1.0.0'])),
    },
  }),
  'bin.js': "#!/usr/bin/env node\nimport '@configurator/cli/bin'\n",
  ...under('config', {
    '.eslintrc': {
      env: { es2022: true },
      plugins: ['@fixture/cjs', '@fixture/esm'],
      rules: { 'no-var': 'error', '@fixture/cjs/ban': 'error', '@fixture/esm/ban': 'error' },
    },
    '.eslintignore': 'src/generated.js\n',
    '.prettierrc': { semi: false, singleQuote: true, plugins: ['@fixture/prettier-plugin-words'] },
    '.prettierignore': 'src/generated.js\n',
    '.flowconfig': `[libs]
./libdefs

[options]
builtin_lib=core-only
module.name_mapper='^.*\\.logo$' -> '<PRESET_ROOT>/stubs/logo.js.flow'
`,
    'libdefs/build.js': 'declare const BUILD_NUMBER: number;\n',
    'stubs/logo.js.flow': '// @flow\ndeclare export default string;\n',
  }),
}

/** A project's files, with one fault for each thing that the preset brings. */
export const SOURCES = {
  'src/code.js': 'var foo = "a";\nconst bar = foo;\n',
  'src/generated.js': 'var foo = "a";\n',
  'src/list.words': 'pear   apple fig',
  'src/types.js': `// @flow
import logo from './company.logo'

BUILD_NUMBER.toUpperCase()
logo.toFixed()
`,
}

/** Publishes the preset and its plugins, and gives their tarballs' paths by name. */
export const publishFixture = () =>
  oncePerRun('fixture', async (dir) => {
    const paths = {}
    for (const entries of [...PLUGINS, PRESET_FILES]) {
      const { name } = entries['package.json']
      paths[name] = packEntries(entries, join(dir, `${name.split('/')[1]}.tgz`))
      await publish(paths[name])
    }
    return paths
  })
