import { BUNDLED } from '@configurator/core/kit'

export const CLI = '@configurator/cli'
/** The repository as one package, which is what a git URL installs. */
export const BUNDLE = 'configurator'
/** Where a standalone package keeps the plain tarballs of all of ours. */
export const SPARE = `${BUNDLED}/tarballs`

export const isOurs = (name: string): boolean => name.startsWith('@configurator/')

/** The name that `npm pack` gives a package's tarball. */
export const tarballName = (name: string, version: string): string =>
  `${name.replace('@', '').replace('/', '-')}-${version}.tgz`
