// The files of the projects that no public generator makes.

const GITIGNORE = 'node_modules\ndist\n'
const manifest = (name, rest) => ({ name, version: '1.0.0', private: true, ...rest })

/** Takes the place of create-next-app's layout, whose fonts a build would download. */
export const OFFLINE_LAYOUT = `import type { Metadata } from "next";
import "./globals.css";

export const metadata: Metadata = { title: "Create Next App" };

export default function RootLayout({
  children,
}: Readonly<{ children: React.ReactNode }>) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
`

export const NEOSTANDARD_LIBRARY = {
  '.gitignore': GITIGNORE,
  'package.json': manifest('neostandard-library', {
    main: 'src/index.js',
    scripts: { lint: 'eslint .', format: 'eslint --fix .' },
    devDependencies: { eslint: '~9.39.0', neostandard: '~0.13.0' },
  }),
  'eslint.config.js': `'use strict'

// The style is ESLint's job here: there is no Prettier.
module.exports = require('neostandard')({})
`,
  'src/index.js': `'use strict'

function slug (title, { separator = '-' } = {}) {
  const words = title.toLowerCase().match(/[a-z0-9]+/g) ?? []
  return words.join(separator)
}

module.exports = { slug }
`,
}

export const FLOW_LIBRARY = {
  '.gitignore': GITIGNORE,
  'package.json': manifest('flow-library', {
    main: 'dist/index.js',
    scripts: {
      build: 'flow-remove-types src --out-dir dist',
      flow: 'flow check',
      lint: 'eslint .',
      format: 'prettier --write "**/*.js"',
      'format:check': 'prettier --check "**/*.js"',
    },
    devDependencies: {
      eslint: '^8.57.1',
      'eslint-plugin-ft-flow': '^3.0.11',
      'flow-bin': '~0.307.1',
      'flow-remove-types': '~2.307.1',
      'hermes-eslint': '~0.33.0',
      prettier: '~3.6.2',
    },
  }),
  '.eslintrc.js': `module.exports = {
  root: true,
  // ESLint's own parser cannot read Flow's types.
  parser: 'hermes-eslint',
  plugins: ['ft-flow'],
  extends: ['eslint:recommended'],
  env: {es2022: true, node: true},
  rules: {
    eqeqeq: 'error',
    'ft-flow/define-flow-type': 'error',
    'ft-flow/use-flow-type': 'error',
  },
};
`,
  '.eslintignore': 'dist\n',
  '.prettierrc': { singleQuote: true, bracketSpacing: false },
  '.prettierignore': 'dist\n',
  '.flowconfig': `[ignore]
<PROJECT_ROOT>/dist/.*
<PROJECT_ROOT>/node_modules/.*

[lints]
sketchy-null=error

[options]
exact_by_default=true
`,
  'src/index.js': `// @flow

export type Range = {start: number, end: number};

export function parseRange(text: string): ?Range {
  try {
    const [start, end] = JSON.parse(text);
    return {start, end};
  } catch (error) {
    return null;
  }
}
`,
}

export const PNPM_WORKSPACE = {
  '.gitignore': GITIGNORE,
  'package.json': manifest('workspace', {
    scripts: {
      build: 'pnpm --recursive run build',
      lint: 'pnpm --recursive run lint',
      format: 'prettier --write .',
      'format:check': 'prettier --check .',
    },
    devDependencies: { prettier: 'catalog:' },
  }),
  'pnpm-workspace.yaml': `packages:
  - packages/*

catalog:
  prettier: ~3.6.2
  typescript: ~5.9.3
`,
  '.prettierrc': { singleQuote: true, printWidth: 90 },
  '.prettierignore': 'pnpm-lock.yaml\n',
  'packages/eslint-config/package.json': manifest('@workspace/eslint-config', {
    type: 'module',
    exports: './index.js',
    dependencies: { '@eslint/js': '~9.39.0', 'typescript-eslint': '8.46.3' },
    devDependencies: { eslint: '~9.39.0', typescript: 'catalog:' },
  }),
  'packages/eslint-config/index.js': `import js from '@eslint/js';
import tseslint from 'typescript-eslint';

export default [
  { ignores: ['dist'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  // Loose equality has bitten us twice.
  { rules: { eqeqeq: 'error' } },
];
`,
  'packages/app/package.json': manifest('@workspace/app', {
    type: 'module',
    scripts: { build: 'tsc', lint: 'eslint .' },
    devDependencies: {
      '@workspace/eslint-config': 'workspace:*',
      eslint: '~9.39.0',
      prettier: 'catalog:',
      typescript: 'catalog:',
    },
  }),
  'packages/app/eslint.config.js': `export { default } from '@workspace/eslint-config';\n`,
  'packages/app/tsconfig.json': `{
  "compilerOptions": { "strict": true, "module": "nodenext", "outDir": "dist" },
  "include": ["src"]
}
`,
  'packages/app/src/index.ts': `export function total(prices: readonly number[]): number {
  return prices.reduce((sum, price) => sum + price, 0);
}
`,
}
