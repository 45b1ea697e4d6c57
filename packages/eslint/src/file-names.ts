/** In ESLint's order of preference. */
export const FLAT_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (suffix) => `eslint.config.${suffix}`,
)

/** In ESLint 8's order of preference. `package.json#eslintConfig` comes after them all. */
export const ESLINTRC_NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map(
  (suffix) => `.eslintrc${suffix}`,
)

export const IGNORE_NAME = '.eslintignore'

/** A flat config of the project's that has made way for a pointer. */
export const localName = (name: string): string => name.replace('.config.', '.config.local.')

export const LOCAL_NAMES = FLAT_NAMES.map(localName)

export const ADAPTER = '@configurator/eslint'

/** The kinds of file that hold JavaScript or TypeScript. */
export const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|g[jt]s)$/
