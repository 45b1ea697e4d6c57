import { fileURLToPath } from 'node:url'

/** The build settings that every package shares: ES modules, split so that rare code loads late. */
export function library(entry, settings = {}) {
  return {
    entry,
    format: 'esm',
    target: 'node20.19',
    removeNodeProtocol: false,
    clean: true,
    // Not the root's tsconfig.json, which leads to the other packages' source.
    tsconfig: fileURLToPath(new URL('tsconfig.base.json', import.meta.url)),
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
    ...settings,
  }
}
