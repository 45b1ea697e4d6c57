import type { Adapter } from '@configurator/core'
import { isManifest } from './config/read.ts'
import { CONFIG_NAMES, isConfigured, localName, ownConfigs } from './config/search.ts'

export const adapter: Adapter = {
  tool: 'prettier',
  title: 'Prettier',
  fixRank: 1,
  module: new URL('./index.js', import.meta.url).href,
  starter: { name: '.prettierrc', text: '{}\n' },
  configNames: [
    CONFIG_NAMES.map((name) => (isManifest(name) ? `${name}#prettier` : name)),
    '.prettierignore',
    '.editorconfig',
  ],
  editorSetup: {
    name: 'prettier',
    range: '^3',
    dropIn: '@configurator/prettier-drop-in',
    dropInVersion: '3.10.3',
    localName,
    extending: (path) => ({ name: '.prettierrc', text: `${JSON.stringify(path)}\n` }),
    adapter: '@configurator/prettier',
    addOns: /prettier[-/](?:plugin|config)/,
  },
  run: async (args) => (await import('./run.ts')).run(args),
  check: async (request) => (await import('./check.ts')).check(request),
  checkStock: async (request) => (await import('./stock.ts')).checkStock(request),
  ownConfigs,
  isConfigured,
  ignoresDirectory: async (...args) => (await import('./ignore-of.ts')).ignoresDirectory(...args),
  explain: async (resolver, file) => (await import('./explain.ts')).explain(resolver, file),
  diagnose: async (request) => (await import('./diagnose.ts')).diagnose(request),
  extract: async (request) => (await import('./extract/extract.ts')).extract(request),
  eject: async (request) => (await import('./eject/eject.ts')).eject(request),
  sync: async (request) => (await import('./sync.ts')).sync(request),
  format: async (...args) => (await import('./format.ts')).format(...args),
}
