import type { Adapter } from '@configurator/core'
import { CONFIG, findRoot } from './find-root.ts'
import { walker } from './walker.ts'

export const adapter: Adapter = {
  ...walker,
  title: 'Flow',
  fixRank: 2,
  starter: { name: '.flowconfig', text: '[options]\n' },
  configNames: [CONFIG],
  isConfigured: (resolver, file) => findRoot(resolver, file) !== undefined,
  run: async (args) => (await import('./run.ts')).run(args),
  check: async (request) => (await import('./check.ts')).check(request),
  checkStock: async (request) => (await import('./stock.ts')).checkStock(request),
  extract: async (request) => (await import('./extract/extract.ts')).extract(request),
  eject: async (request) => (await import('./eject/eject.ts')).eject(request),
  explain: async (resolver, file) => (await import('./explain.ts')).explain(resolver, file),
  diagnose: async (request) => (await import('./doctor/diagnose.ts')).diagnose(request),
  sync: async (request) => (await import('./sync.ts')).sync(request),
}
