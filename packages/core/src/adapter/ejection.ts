import type { Change } from '../files/changes.ts'
import type { Project, Resolver } from '../layers/resolver.ts'
import type { EjectedAssets } from './ejected-assets.ts'

export interface EjectRequest {
  readonly resolver: Resolver
  readonly project: Project
  /** The outermost directory being ejected, from which people run the tools as well. */
  readonly top: string
  /** Takes the packages and files that the native configuration needs. */
  readonly belongings: EjectedAssets
  /** Where copies of the presets' files go. They are not the project's source: ignore them. */
  readonly copyDirs: readonly string[]
}

export interface Ejection {
  /** The command formats each written file that lies outside `copyDirs`. */
  readonly changes: readonly Change[]
  /** Keys of a package.json whose settings have moved into a native file. */
  readonly movedKeys?: readonly { readonly manifest: string; readonly key: string }[]
  /** Lays out a written file that the project's own formatting does not cover. */
  readonly tidy?: (file: string, text: string) => Promise<string>
  /** Makes a written file, once it is formatted, pass this tool's checks. */
  readonly polish?: (
    file: string,
    text: string,
    format: (text: string) => Promise<string>,
  ) => Promise<string>
  /** Makes this tool pass over a copy, where its configs stay as they are and so cannot ignore it. */
  readonly markCopy?: ((file: string, text: string) => string) | undefined
  /** The stock command that does this tool's part of `check`. None if it has no part. */
  readonly checkCommand?: (paths: readonly string[], fix: boolean) => string
}
