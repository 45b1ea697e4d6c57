// Published configs, named in the field. A case has:
//   eslint        the major of the stock ESLint, if the case is about ESLint
//   prettier      true if it is about Prettier
//   packages      what the config's instructions say to install
//   own           the project's other dependencies
//   field         the value of `configurator`
//   stock         the config files that the instructions give for the stock tools
//   eslintFlags   what else they tell the stock ESLint
//   files         the project's files, with the samples in src/
//   finds         rules that the stock ESLint must report
//   prints        text that the stock Prettier must print
//   upstream      rules that differ between ESLint's versions, with the reason
//   needsNewNode  true if a package has dropped Node 20
import { JS, JSON_DATA, JSX, MARKDOWN, TS, TSX, UNFORMATTED, vue } from './samples.js'

export const TYPESCRIPT = { typescript: '6.0.3' }
export const TYPESCRIPT_ESLINT = { 'typescript-eslint': '8.76.0' }
export const VUE_PLUGIN = { 'eslint-plugin-vue': '10.13.0', 'vue-eslint-parser': '10.5.1' }
export const IMPORT_PLUGIN = { 'eslint-plugin-import': '2.32.0' }
export const AIRBNB_EXTENDED = { 'eslint-config-airbnb-extended': '3.3.0' }
const REACT = { react: '19.2.0', 'react-dom': '19.2.0' }
const STANDARD = {
  'eslint-config-standard': '17.1.0',
  ...IMPORT_PLUGIN,
  'eslint-plugin-n': '16.6.2',
  'eslint-plugin-promise': '6.6.0',
}

/** A flat config file, with a default import for each entry of `imports`. */
export const flat = (imports, config, file = 'eslint.config.mjs') => ({
  [file]: [
    ...Object.entries(imports).map(([binding, from]) => `import ${binding} from '${from}'`),
    `export default ${config}\n`,
  ].join('\n'),
})

const eslintrc = (...names) => ({ '.eslintrc.json': { root: true, extends: names } })
const reexport = (from) => ({ 'prettier.config.mjs': `export { default } from '${from}'\n` })

const prettierConfig = (name, version, prints) => ({
  prettier: true,
  packages: { [name]: version },
  field: name,
  stock: { '.prettierrc': `"${name}"\n` },
  files: UNFORMATTED,
  prints,
})

const typescriptEslint = (field, name, finds) => ({
  eslint: 10,
  packages: TYPESCRIPT_ESLINT,
  own: TYPESCRIPT,
  field,
  stock: flat({ tseslint: 'typescript-eslint' }, `tseslint.configs.${name}`),
  files: { ...JS, ...TS },
  finds,
})

export const PUBLISHED = {
  'eslint-js': {
    eslint: 10,
    packages: { '@eslint/js': '10.0.1' },
    field: '@eslint/js',
    stock: flat({ js: '@eslint/js' }, '[js.configs.recommended]'),
    files: JS,
    finds: ['no-undef', 'no-extra-boolean-cast'],
  },
  'typescript-eslint': typescriptEslint('typescript-eslint', 'recommended', [
    '@typescript-eslint/no-explicit-any',
    'prefer-const',
  ]),
  'typescript-eslint-strict': typescriptEslint('typescript-eslint#strict', 'strict', [
    '@typescript-eslint/no-non-null-assertion',
  ]),
  neostandard: {
    eslint: 10,
    needsNewNode: true,
    packages: { neostandard: '0.14.2' },
    field: 'neostandard',
    stock: flat({ '{ neostandard }': 'neostandard' }, 'neostandard()'),
    files: JS,
    finds: ['eqeqeq', '@stylistic/semi'],
  },
  'neostandard-0.13': {
    eslint: 9,
    packages: { neostandard: '0.13.0' },
    field: 'neostandard',
    stock: flat({ neostandard: 'neostandard' }, 'neostandard({})'),
    files: { ...JS, ...JSX },
    finds: ['@stylistic/semi', 'react/jsx-key'],
  },
  antfu: {
    eslint: 10,
    needsNewNode: true,
    packages: { '@antfu/eslint-config': '10.0.0' },
    own: TYPESCRIPT,
    field: '@antfu/eslint-config',
    stock: flat({ antfu: '@antfu/eslint-config' }, 'antfu()'),
    files: { ...JS, ...TS, ...JSON_DATA, ...MARKDOWN },
    finds: ['style/semi', 'jsonc/no-dupe-keys', 'unused-imports/no-unused-vars'],
  },
  xo: {
    eslint: 10,
    needsNewNode: true,
    packages: { 'eslint-config-xo': '7.0.0' },
    own: TYPESCRIPT,
    field: 'eslint-config-xo',
    stock: flat({ xo: 'eslint-config-xo' }, 'xo()'),
    files: { ...JS, ...TS, ...JSON_DATA },
    finds: ['@stylistic/indent', '@typescript-eslint/no-floating-promises'],
  },
  wordpress: {
    eslint: 10,
    packages: { '@wordpress/eslint-plugin': '26.0.0' },
    own: { ...TYPESCRIPT, ...REACT, prettier: '3.10.3' },
    field: '@wordpress/eslint-plugin',
    stock: flat({ wordpress: '@wordpress/eslint-plugin' }, 'wordpress.configs.recommended'),
    files: { ...JS, ...TS },
    finds: ['eqeqeq', 'prettier/prettier'],
  },
  'epic-web': {
    eslint: 9,
    prettier: true,
    packages: { '@epic-web/config': '1.24.1' },
    own: { typescript: '5.9.3', ...REACT },
    field: { eslint: '@epic-web/config/eslint', prettier: '@epic-web/config/prettier' },
    stock: {
      ...flat({ '{ config }': '@epic-web/config/eslint' }, '[...config]'),
      ...reexport('@epic-web/config/prettier'),
    },
    files: { ...JS, ...TS, ...TSX },
    finds: ['import/order', '@typescript-eslint/no-floating-promises'],
    prints: ['\tlet start = 0\n'],
  },
  ultracite: {
    eslint: 10,
    prettier: true,
    needsNewNode: true,
    // What `ultracite init` adds, as the package itself declares no plugin.
    packages: {
      ultracite: '7.12.2',
      '@eslint/js': '10.0.1',
      '@typescript-eslint/eslint-plugin': '8.76.0',
      '@typescript-eslint/parser': '8.76.0',
      // eslint-plugin-compat imports this, and does not declare it.
      'caniuse-lite': '1.0.30001835',
      'eslint-config-prettier': '10.2.0',
      'eslint-import-resolver-typescript': '4.4.6',
      'eslint-plugin-compat': '7.0.2',
      'eslint-plugin-cypress': '7.0.2',
      'eslint-plugin-github': '6.1.2',
      'eslint-plugin-html': '8.2.1',
      'eslint-plugin-import-x': '4.17.1',
      'eslint-plugin-jsdoc': '64.5.4',
      'eslint-plugin-n': '18.4.0',
      'eslint-plugin-prettier': '5.5.7',
      'eslint-plugin-promise': '7.3.0',
      'eslint-plugin-sonarjs': '4.2.1',
      'eslint-plugin-storybook': '10.6.0',
      'eslint-plugin-unicorn': '76.0.0',
      'eslint-plugin-unused-imports': '4.4.1',
      globals: '17.15.0',
    },
    own: TYPESCRIPT,
    field: { eslint: 'ultracite/eslint/core', prettier: 'ultracite/prettier' },
    stock: {
      ...flat({ core: 'ultracite/eslint/core' }, '[...core]'),
      ...reexport('ultracite/prettier'),
    },
    files: { ...JS, ...TS, 'src/notes.md': 'One line\nand another.\n' },
    finds: ['eqeqeq', 'prettier/prettier'],
    prints: ['One line and another.'],
  },
  'next-15': {
    eslint: 8,
    packages: { 'eslint-config-next': '15.5.31' },
    own: { next: '15.5.31', ...REACT, typescript: '5.9.3' },
    field: 'eslint-config-next',
    stock: eslintrc('next'),
    // As `next lint` does.
    eslintFlags: '--ext .js,.jsx,.ts,.tsx',
    files: { ...JSX, ...TS, ...TSX },
    finds: ['react/jsx-key', '@next/next/no-img-element', 'react-hooks/exhaustive-deps'],
  },
  'next-16': {
    eslint: 9,
    packages: { 'eslint-config-next': '16.5.3' },
    own: { next: '16.5.2', ...REACT, ...TYPESCRIPT },
    field: 'eslint-config-next/core-web-vitals',
    stock: flat({ next: 'eslint-config-next/core-web-vitals' }, '[...next]'),
    files: { ...JSX, ...TS, ...TSX },
    finds: ['react/jsx-key', '@next/next/no-img-element', 'react-hooks/exhaustive-deps'],
  },
  expo: {
    eslint: 9,
    packages: { 'eslint-config-expo': '58.0.4' },
    own: { ...REACT, ...TYPESCRIPT },
    field: 'eslint-config-expo/flat',
    stock: flat({ expo: 'eslint-config-expo/flat.js' }, 'expo'),
    files: { ...JS, ...JSX, ...TS, ...TSX },
    finds: ['no-var', 'react/jsx-key', '@typescript-eslint/array-type'],
  },
  airbnb: {
    eslint: 8,
    packages: {
      'eslint-config-airbnb': '19.0.4',
      ...IMPORT_PLUGIN,
      'eslint-plugin-jsx-a11y': '6.10.2',
      'eslint-plugin-react': '7.37.5',
      'eslint-plugin-react-hooks': '4.6.2',
    },
    own: REACT,
    field: ['eslint-config-airbnb', 'eslint-config-airbnb/hooks'],
    stock: eslintrc('airbnb', 'airbnb/hooks'),
    eslintFlags: '--ext .js,.jsx',
    files: { ...JS, ...JSX },
    finds: ['quotes', 'jsx-a11y/alt-text', 'react-hooks/rules-of-hooks'],
  },
  'airbnb-extended': {
    eslint: 9,
    packages: AIRBNB_EXTENDED,
    field: 'eslint-config-airbnb-extended#base.recommended',
    stock: flat(
      { '{ configs, plugins }': 'eslint-config-airbnb-extended' },
      '[plugins.stylistic, plugins.importX, ...configs.base.recommended]',
    ),
    files: JS,
    finds: ['@stylistic/quotes', 'eqeqeq'],
  },
  standard: {
    eslint: 8,
    packages: STANDARD,
    field: 'eslint-config-standard',
    stock: eslintrc('standard'),
    files: JS,
    finds: ['semi', 'eqeqeq'],
  },
  'config-prettier': {
    eslint: 8,
    packages: { ...STANDARD, 'eslint-config-prettier': '10.2.0' },
    field: ['eslint-config-standard', 'eslint-config-prettier'],
    stock: eslintrc('standard', 'prettier'),
    files: JS,
    finds: ['eqeqeq', 'prefer-const'],
  },
  google: {
    eslint: 8,
    packages: { 'eslint-config-google': '0.14.0' },
    field: 'eslint-config-google',
    stock: eslintrc('google'),
    // The config sets no syntax, and ESLint 8 starts from ES5.
    eslintFlags: '--parser-options ecmaVersion:latest,sourceType:module',
    files: JS,
    finds: ['max-len', 'no-var'],
    upstream: { 'require-jsdoc': 'ESLint 9 removed the rule.' },
  },
  love: {
    eslint: 10,
    needsNewNode: true,
    packages: { 'eslint-config-love': '157.0.0' },
    own: TYPESCRIPT,
    field: 'eslint-config-love',
    stock: flat({ love: 'eslint-config-love' }, `[{ ...love, files: ['**/*.js', '**/*.ts'] }]`),
    files: { ...JS, ...TS },
    finds: ['eqeqeq', '@typescript-eslint/no-floating-promises'],
  },
  vue: {
    eslint: 10,
    packages: VUE_PLUGIN,
    field: 'eslint-plugin-vue#flat/recommended',
    stock: flat({ vue: 'eslint-plugin-vue' }, `vue.configs['flat/recommended']`),
    files: vue(),
    finds: ['vue/require-v-for-key', 'vue/v-bind-style'],
  },
  unicorn: {
    eslint: 10,
    needsNewNode: true,
    packages: { 'eslint-plugin-unicorn': '81.0.2' },
    field: 'eslint-plugin-unicorn',
    stock: flat({ unicorn: 'eslint-plugin-unicorn' }, '[unicorn.configs.recommended]'),
    files: JS,
    finds: ['unicorn/no-for-each'],
  },
  'eslint-markdown': {
    eslint: 10,
    packages: { '@eslint/markdown': '9.0.0' },
    field: '@eslint/markdown',
    stock: flat({ markdown: '@eslint/markdown' }, 'markdown.configs.recommended'),
    files: MARKDOWN,
    finds: ['markdown/heading-increment'],
  },
  'eslint-json': {
    eslint: 10,
    packages: { '@eslint/json': '2.1.2' },
    field: '@eslint/json',
    stock: flat(
      { json: '@eslint/json' },
      `[{ ...json.configs.recommended, files: ['**/*.json'], language: 'json/json' }]`,
    ),
    files: { ...JS, ...JSON_DATA },
    finds: ['json/no-duplicate-keys'],
  },
  'prettier-wordpress': prettierConfig('@wordpress/prettier-config', '4.55.0', ["\tname: 'text'"]),
  'prettier-shopify': prettierConfig('@shopify/prettier-config', '1.1.4', ['last: {a: 1}']),
  'prettier-github': prettierConfig('@github/prettier-config', '0.0.6', ['map(size =>']),
  'prettier-standard': prettierConfig('prettier-config-standard', '7.0.0', ['{ a: 1 }\n}\n']),
}
