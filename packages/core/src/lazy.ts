import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** Libraries that many runs never need. They are required, since reading is synchronous. */
export const lazy = {
  ignore: () => require('ignore') as typeof import('ignore'),
  jsonc: () => require('jsonc-parser') as typeof import('jsonc-parser'),
  levenshtein: () => require('fastest-levenshtein') as typeof import('fastest-levenshtein'),
  picomatch: () => require('picomatch') as typeof import('picomatch'),
  resolveExports: () => require('resolve.exports') as typeof import('resolve.exports'),
  yaml: () => require('yaml') as typeof import('yaml'),
}
