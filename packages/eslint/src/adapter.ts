import type { Adapter } from '@configurator/core'
import { ESLINTRC_NAMES, FLAT_NAMES, IGNORE_NAME, localName } from './file-names.ts'
import { isConfigured } from './sources.ts'
import { walker } from './walker.ts'

export const adapter: Adapter = {
  ...walker,
  title: 'ESLint',
  fixRank: 0,
  module: new URL('./index.js', import.meta.url).href,
  starter: { name: '.eslintrc', text: '{\n  "rules": {}\n}\n' },
  configNames: [[...FLAT_NAMES, ...ESLINTRC_NAMES, 'package.json#eslintConfig'], IGNORE_NAME],
  editorSetup: {
    name: 'eslint',
    range: '^10',
    pointerRange: '^9.39 || ^10',
    dropIn: '@configurator/eslint-drop-in',
    dropInVersion: '10.17.0',
    localName: (name) => (FLAT_NAMES.includes(name) ? localName(name) : undefined),
    extending: (path) =>
      /\.[cm]?js$/.test(path) && !path.includes('eslintrc')
        ? { name: 'eslint.config.mjs', text: `export { default } from ${JSON.stringify(path)}\n` }
        : { name: '.eslintrc.json', text: `{ "extends": ${JSON.stringify(path)} }\n` },
    adapter: '@configurator/eslint',
    addOns:
      /eslint-(?:plugin|config|parser|import-resolver)|^@(?:typescript-)?eslint\/|^(?:(?:babel|flow|hermes|typescript)-eslint|globals|neostandard)$/,
  },
  isConfigured,
  run: async (args) => (await import('./run.ts')).run(args),
  check: async (request) => (await import('./check.ts')).check(request),
  checkStock: async (request) => (await import('./stock.ts')).checkStock(request),
  explain: async (resolver, file) => (await import('./explain/explain.ts')).explain(resolver, file),
  lint: async (...args) => (await import('./lint.ts')).lint(...args),
  diagnose: async (request) => (await import('./doctor/diagnose.ts')).diagnose(request),
  extract: async (request) => (await import('./extract/extract.ts')).extract(request),
  eject: async (request) => (await import('./eject/eject.ts')).eject(request),
  sync: async (request) => (await import('./sync.ts')).sync(request),
}
