// Plugins inside a team's preset. The cases are as in published.js, but `packages` are the preset's
// dependencies, and `config` is its config/. Without `stock`, the stock tools get those same files.
import {
  AIRBNB_EXTENDED,
  flat,
  IMPORT_PLUGIN,
  TYPESCRIPT,
  TYPESCRIPT_ESLINT,
  VUE_PLUGIN,
} from './published.js'
import { IMPORTS, JS, JSON_DATA, JSX, MARKDOWN, TAILWIND, TS, UNFORMATTED, vue } from './samples.js'

const CORE_RULES = { 'no-var': 'error', 'prefer-const': 'error', 'no-debugger': 'error' }
const CORE = `{ rules: ${JSON.stringify(CORE_RULES)} }`
const RESOLVER = { 'eslint-import-resolver-typescript': '4.4.6' }
const TAILWIND_PLUGIN = { 'prettier-plugin-tailwindcss': '0.8.1' }
const TAILWIND_OPTIONS = {
  plugins: ['prettier-plugin-tailwindcss'],
  tailwindStylesheet: './src/app.css',
}
const SORTER = '@ianvs/prettier-plugin-sort-imports'
const MODULES = { ecmaVersion: 'latest', sourceType: 'module' }

const withResolver = (eslint, prefix, plugin, binding) => ({
  eslint,
  packages: { ...plugin, ...RESOLVER, ...TYPESCRIPT_ESLINT },
  own: TYPESCRIPT,
  config: flat(
    { [binding]: Object.keys(plugin)[0], tseslint: 'typescript-eslint' },
    `[{
      files: ['**/*.ts'],
      languageOptions: { parser: tseslint.parser },
      plugins: { '${prefix}': ${binding} },
      settings: { '${prefix}/resolver': { typescript: true } },
      rules: { '${prefix}/no-unresolved': 'error', '${prefix}/order': 'error' },
    }]`,
  ),
  files: IMPORTS,
  finds: [`${prefix}/no-unresolved`, `${prefix}/order`],
})

const typed = (parserOptions) => ({
  eslint: 10,
  packages: TYPESCRIPT_ESLINT,
  own: TYPESCRIPT,
  config: flat(
    { tseslint: 'typescript-eslint' },
    `[
      ...tseslint.configs.recommendedTypeChecked,
      { languageOptions: { parserOptions: ${parserOptions} } },
    ]`,
  ),
  files: TS,
  finds: ['@typescript-eslint/no-floating-promises'],
})

const JSON_BLOCK = `{
  files: ['**/*.json'],
  language: 'json/json',
  plugins: { json },
  rules: json.configs.recommended.rules,
}`

export const TEAM_PRESETS = {
  'airbnb-react': {
    eslint: 9,
    packages: AIRBNB_EXTENDED,
    own: { ...TYPESCRIPT, react: '19.2.0' },
    config: flat(
      { '{ configs, plugins }': 'eslint-config-airbnb-extended' },
      `[
        plugins.stylistic, plugins.importX, ...configs.base.recommended,
        plugins.react, plugins.reactHooks, plugins.reactA11y, ...configs.react.recommended,
        plugins.typescriptEslint, ...configs.base.typescript,
      ]`,
    ),
    files: { ...JS, ...JSX, ...TS },
    finds: ['@stylistic/quotes', 'jsx-a11y/alt-text', 'react/jsx-no-duplicate-props'],
  },
  'import-order': {
    eslint: 9,
    packages: IMPORT_PLUGIN,
    config: flat(
      { plugin: 'eslint-plugin-import' },
      `[
        plugin.flatConfigs.recommended,
        {
          languageOptions: { ecmaVersion: 'latest' },
          rules: { 'import/order': ['error', { alphabetize: { order: 'asc' } }] },
        },
      ]`,
    ),
    files: { ...JS, 'src/main.js': `import { sum } from './total.js'\n\nsum()\n` },
    finds: ['import/order', 'import/named'],
  },
  'import-resolver': withResolver(9, 'import', IMPORT_PLUGIN, 'plugin'),
  'import-x-resolver': withResolver(10, 'import-x', { 'eslint-plugin-import-x': '4.20.3' }, 'x'),
  'import-resolver-eslintrc': {
    eslint: 8,
    packages: { ...IMPORT_PLUGIN, ...RESOLVER, '@typescript-eslint/parser': '8.76.0' },
    own: TYPESCRIPT,
    config: {
      '.eslintrc.json': {
        extends: ['plugin:import/recommended', 'plugin:import/typescript'],
        settings: { 'import/resolver': { typescript: true } },
        overrides: [{ files: ['*.ts'], parser: '@typescript-eslint/parser' }],
        rules: { 'import/order': 'error', 'import/default': 'error' },
      },
    },
    files: { ...IMPORTS, 'src/other.ts': `import price from '@/lib/price'\n\nexport { price }\n` },
    finds: ['import/no-unresolved', 'import/default'],
  },
  // The preset is for JavaScript, and the project adds the other language.
  json: {
    eslint: 10,
    packages: {},
    own: { '@eslint/json': '2.1.2' },
    config: { '.eslintrc.json': { rules: { ...CORE_RULES, 'no-irregular-whitespace': 'error' } } },
    stock: flat({ json: '@eslint/json' }, `[{ files: ['**/*.js'], ...${CORE} }, ${JSON_BLOCK}]`),
    files: {
      ...JS,
      ...JSON_DATA,
      ...flat({ json: '@eslint/json' }, `[${JSON_BLOCK}]`),
    },
    finds: ['no-var', 'json/no-duplicate-keys'],
  },
  'vue-eslintrc': {
    eslint: 8,
    packages: VUE_PLUGIN,
    config: {
      '.eslintrc.json': {
        extends: ['plugin:vue/essential'],
        parserOptions: MODULES,
        rules: CORE_RULES,
      },
    },
    files: vue(),
    finds: ['vue/require-v-for-key', 'prefer-const'],
  },
  'vue-typescript': {
    eslint: 10,
    packages: { ...VUE_PLUGIN, '@vue/eslint-config-typescript': '14.9.0' },
    own: TYPESCRIPT,
    config: flat(
      {
        vue: 'eslint-plugin-vue',
        '{ defineConfigWithVueTs, vueTsConfigs }': '@vue/eslint-config-typescript',
      },
      `defineConfigWithVueTs(vue.configs['flat/recommended'], vueTsConfigs.recommendedTypeChecked)`,
    ),
    files: { ...TS, ...vue(' lang="ts"', ': any') },
    finds: ['vue/require-v-for-key', '@typescript-eslint/no-floating-promises'],
  },
  svelte: {
    eslint: 10,
    prettier: true,
    packages: { 'eslint-plugin-svelte': '3.24.1', 'prettier-plugin-svelte': '4.2.0' },
    own: { svelte: '5.61.1' },
    config: {
      ...flat({ svelte: 'eslint-plugin-svelte' }, `[...svelte.configs.recommended, ${CORE}]`),
      '.prettierrc': { plugins: ['prettier-plugin-svelte'], useTabs: true },
    },
    files: {
      'src/List.svelte': `<script>
var items = ['a', 'b']
</script>

{#each items as item}<p>{@html item}</p>{/each}
`,
    },
    finds: ['svelte/no-at-html-tags', 'no-var'],
    prints: ['\tvar items'],
  },
  astro: {
    eslint: 10,
    needsNewNode: true,
    packages: { 'eslint-plugin-astro': '3.2.3', '@typescript-eslint/parser': '8.76.0' },
    own: TYPESCRIPT,
    config: flat(
      { astro: 'eslint-plugin-astro' },
      `[...astro.configs.recommended, ${CORE}, { rules: { 'astro/no-set-html-directive': 'error' } }]`,
    ),
    files: {
      'src/index.astro': `---
let title: string = 'Home'
---

<h1 set:html={title} />
<script>
  debugger
</script>
`,
    },
    finds: ['astro/no-set-html-directive', 'prefer-const', 'no-debugger'],
  },
  markdown: {
    eslint: 10,
    packages: { '@eslint/markdown': '9.0.0' },
    config: flat(
      { markdown: '@eslint/markdown' },
      `[...markdown.configs.recommended, { files: ['**/*.js'], ...${CORE} }]`,
    ),
    files: { ...JS, ...MARKDOWN },
    finds: ['markdown/heading-increment', 'no-var'],
  },
  'markdown-processor': {
    eslint: 10,
    packages: { '@eslint/markdown': '9.0.0' },
    config: flat({ markdown: '@eslint/markdown' }, `[...markdown.configs.processor, ${CORE}]`),
    files: MARKDOWN,
    finds: ['no-debugger', 'no-var'],
  },
  'markdown-eslintrc': {
    eslint: 8,
    packages: { 'eslint-plugin-markdown': '5.1.0' },
    config: {
      '.eslintrc.json': {
        extends: ['plugin:markdown/recommended-legacy'],
        parserOptions: MODULES,
        rules: CORE_RULES,
      },
    },
    files: MARKDOWN,
    finds: ['no-debugger', 'no-var'],
  },
  'typed-service': typed('{ projectService: true, tsconfigRootDir: import.meta.dirname }'),
  'typed-project': typed(`{ project: './tsconfig.json' }`),
  'plugin-prettier': {
    eslint: 10,
    prettier: true,
    packages: { 'eslint-plugin-prettier': '5.5.7', 'eslint-config-prettier': '10.2.0' },
    config: {
      ...flat({ prettier: 'eslint-plugin-prettier/recommended' }, `[${CORE}, prettier]`),
      '.prettierrc': { semi: false, singleQuote: true },
    },
    files: JS,
    finds: ['prettier/prettier', 'no-var'],
    prints: ["import path from 'node:path'\n"],
  },
  tailwind: {
    prettier: true,
    packages: TAILWIND_PLUGIN,
    own: { tailwindcss: '4.3.5' },
    config: { '.prettierrc': TAILWIND_OPTIONS },
    files: TAILWIND,
    prints: ['flex bg-brand p-4'],
  },
  'tailwind-sorter': {
    prettier: true,
    packages: TAILWIND_PLUGIN,
    own: { tailwindcss: '4.3.5', [SORTER]: '4.7.1' },
    config: { '.prettierrc': TAILWIND_OPTIONS },
    stock: {
      '.prettierrc': { ...TAILWIND_OPTIONS, plugins: [SORTER, ...TAILWIND_OPTIONS.plugins] },
    },
    files: { ...TAILWIND, '.prettierrc': { plugins: [SORTER] } },
    prints: ['flex bg-brand p-4', '"./a";\nimport { z }'],
  },
  editorconfig: {
    prettier: true,
    packages: {},
    config: {
      '.prettierrc': { singleQuote: true },
      '.editorconfig':
        '[*]\nindent_style = space\nindent_size = 4\n\n[*.css]\nindent_style = tab\n',
    },
    files: UNFORMATTED,
    prints: ["\n    name: 'text'", '\tcolor: red'],
  },
  'typescript-config': {
    eslint: 10,
    packages: { globals: '17.15.0' },
    own: { jiti: '2.7.0' },
    config: flat(
      { '{ browser }': 'globals', 'type { Linter }': 'eslint' },
      `[{ languageOptions: { globals: browser }, rules: { 'no-undef': 'error', 'no-var': 'error' } }] satisfies Linter.Config[]`,
      'eslint.config.ts',
    ),
    files: JS,
    finds: ['no-undef', 'no-var'],
  },
  suppressions: {
    eslint: 10,
    packages: {},
    config: flat({}, `[${CORE}]`),
    files: {
      ...JS,
      'src/old.js': 'debugger\ndebugger\n',
      'src/worse.js': 'debugger\ndebugger\n',
      'eslint-suppressions.json': {
        'src/old.js': { 'no-debugger': { count: 2 } },
        'src/total.js': { 'no-debugger': { count: 1 } },
        'src/worse.js': { 'no-debugger': { count: 1 } },
      },
    },
    finds: ['no-debugger', 'no-var'],
  },
}
