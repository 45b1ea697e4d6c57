import { defineAdapter } from '@configurator/core/kit'
import { generate, relocate } from './base.ts'
import { check } from './check.ts'
import { hasSource, MERGE, PATH_OPTIONS, sources, type Tsconfig } from './tsconfig.ts'

export const adapter = defineAdapter({
  tool: 'typescript',
  title: 'TypeScript',
  command: 'tsc',
  module: import.meta.url,
  package: {
    name: 'typescript',
    supports: ({ major, minor }) => major > 5 || (major === 5 && minor >= 6),
    supported: '5.6 or later',
  },
  configNames: ['tsconfig.json'],
  extendsKey: 'extends',
  suffixes: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'],
  merge: MERGE,
  relocate,
  generatedName: '.configurator/tsconfig.json',
  base: {
    ejectedName: 'tsconfig.preset.json',
    references: ({ references = [] }: Tsconfig) => references.map(({ path }) => path),
    movable: ({ compilerOptions = {} }: Tsconfig) =>
      Object.keys(compilerOptions)
        .filter(
          (key) => !PATH_OPTIONS.test(key) && !/^(?:paths|types|plugins|composite)$/.test(key),
        )
        .map((key) => ['compilerOptions', key]),
    stockCommand: (dir, isBuild) => `tsc ${isBuild ? '--build' : '--noEmit --project'} ${dir}`,
    hasSource,
    sources,
    generate,
    check,
  },
})
