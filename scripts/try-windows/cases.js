// The projects. Each file is written with CRLF.
import { basename } from 'node:path'
import { publishablePackages } from '../workspace.js'

const COMMON = {
  '.editorconfig': 'root = true\n\n[*]\nend_of_line = crlf\n',
  '.gitignore': 'node_modules\n/vendor/\n/src/Built/\n',
  '.npmrc': '@configurator:registry=none\n',
  'src/Clean.js': 'export const same = (a, b) => a === b\n',
  'src/Faulty.js': '// Café\nlet text = "a";\nexport const is = (a) => a == text\n',
  // Only an override that starts at a directory makes this a fault.
  'src/Deep Dir/Loud.js': 'console.log(1)\n',
  'src/Built/Ignored.js': 'debugger;\n',
  'dist/Ignored.js': 'debugger;\n',
}
const FOUND = [
  'src/Faulty.js prefer-const',
  'src/Faulty.js eqeqeq',
  'src/Deep Dir/Loud.js no-console',
]
const OVERRIDE = { overrides: [{ files: ['src/Deep Dir/**'], rules: { 'no-console': 'error' } }] }

/**
 * `ours` are the packages to install, with those of ours that they need. `found` is all that `check`
 * must report, as a file and a rule or formatter. `generated` is what `sync` must write. `stock` are
 * the tools' own commands, each with a text that shows the presets at work.
 */
export const CASES = {
  'drop-ins': {
    field: '@configurator/preset-standard',
    ours: ['@configurator/preset-standard'],
    dropIns: ['eslint', 'prettier'],
    files: { ...COMMON, '.eslintrc.json': OVERRIDE },
    config: '.eslintrc.json',
    found: [...FOUND, 'src/Faulty.js prettier'],
    generated: ['eslint.config.mjs', 'prettier.config.mjs'],
    stock: { eslint: 'eqeqeq', prettier: "let text = 'a'\r\n" },
  },

  // Stock ESLint, Prettier and Stylelint through pointers, and tsc.
  typescript: {
    field: ['@configurator/preset-typescript', './tools/Styles'],
    ours: ['@configurator/preset-typescript', '@configurator/stylelint'],
    packages: { eslint: '10.17.0', prettier: '3.10.3', stylelint: '^17.0.0', typescript: '~6.0.0' },
    files: {
      ...COMMON,
      '.eslintrc.json': OVERRIDE,
      'tools/Styles/config/preset.json': '{ "adapters": ["@configurator/stylelint"] }\n',
      'tools/Styles/config/.stylelintrc.json': { rules: { 'color-hex-length': 'short' } },
      'tools/Styles/config/tsconfig.json': '{ "include": ["./Env.d.ts"] }\n',
      'tools/Styles/config/Env.d.ts': 'declare const VERSION: string\n',
      'src/Look.css': 'a {\n  color: #ffffff;\n}\n',
      'src/Theme/.stylelintrc.json': { rules: { 'color-named': 'never' } },
      'src/Theme/Dark.css': 'a {\n  color: red;\n}\n',
      'tsconfig.json': `{
  "extends": "./.configurator/tsconfig.json",
  "compilerOptions": {
    "strict": true,
    "module": "preserve",
    "lib": ["es2022"],
    "paths": { "@/*": ["./src/*"] }
  },
  "include": ["src"]
}
`,
      'src/Save.ts': 'export const save = (): Promise<string> => Promise.resolve(VERSION)\n',
      // The message of this type error has several lines.
      'src/Typed.ts':
        "import { save } from '@/Save'\n\nsave()\nexport const load: () => Promise<number> = save\n",
    },
    config: '.eslintrc.json',
    found: [
      ...FOUND,
      'src/Faulty.js prettier',
      'src/Look.css color-hex-length',
      'src/Theme/Dark.css color-named',
      'src/Typed.ts @typescript-eslint/no-floating-promises',
      'src/Typed.ts TS2322',
    ],
    generated: ['.configurator/tsconfig.json', 'eslint.config.mjs', 'stylelint.config.mjs'],
    needsSync: true,
    stock: {
      eslint: 'no-floating-promises',
      prettier: "let text = 'a'\r\n",
      stylelint: 'color-hex-length',
      tsc: 'TS2322',
    },
  },

  oxc: {
    field: '@configurator/preset-oxc',
    ours: ['@configurator/preset-oxc'],
    needsRust: true,
    files: {
      ...COMMON,
      '.oxlintrc.local.json': OVERRIDE,
      '.oxfmtrc.local.json':
        '{ "overrides": [{ "files": ["src/Semi/**"], "options": { "semi": true } }] }\n',
      'src/Semi/Ends.js': 'export const one = 1;\n',
    },
    config: '.oxlintrc.local.json',
    found: [...FOUND, 'src/Faulty.js oxfmt'],
    generated: ['.oxlintrc.json', '.oxfmtrc.json'],
    needsSync: true,
    stock: { oxlint: 'eqeqeq', oxfmt: "let text = 'a'\r\n" },
  },
}

function withDependencies(name) {
  const { manifest } = publishablePackages().find((one) => one.manifest.name === name)
  const ours = Object.keys(manifest.dependencies ?? {}).filter((one) =>
    /^@configurator\//.test(one),
  )
  return [name, ...ours.flatMap(withDependencies)]
}

/** @param tarballs the names of the packed files */
export function manifestOf({ field, ours, dropIns = [], packages }, tarballs) {
  const specifier = (name) => {
    const start = new RegExp(`^configurator-${basename(name)}-\\d`)
    return `file:vendor/${tarballs.find((file) => start.test(file))}`
  }
  const devDependencies = Object.fromEntries([
    ...ours.flatMap(withDependencies).map((name) => [name, specifier(name)]),
    ...dropIns.map((name) => [name, specifier(`${name}-drop-in`)]),
    ...Object.entries(packages ?? {}),
  ])
  return { name: 'app', private: true, type: 'module', configurator: field, devDependencies }
}
