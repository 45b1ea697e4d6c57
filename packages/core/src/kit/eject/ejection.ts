import type { Change } from '../../files/changes.ts'
import { ConfiguratorError } from '../../errors/errors.ts'
import type { Project, Resolver } from '../../layers/resolver.ts'
import type { Belongings } from './belongings.ts'

export interface EjectRequest {
  readonly resolver: Resolver
  readonly project: Project
  /** The outermost directory being ejected, from which people run the tools as well. */
  readonly top: string
  /** Takes the packages and files that the native configuration needs. */
  readonly belongings: Belongings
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

/** For a result that native files cannot keep. */
export function cannotEject(problem: string, file: string, fix: string): ConfiguratorError {
  return new ConfiguratorError('EJECT_UNSUPPORTED', `Cannot eject: ${problem}`, {
    file,
    fix: `${fix} Nothing was changed.`,
  })
}

const IMPORT = /^import\s*\{\s*configure\s*,?\s*\}\s*from\s*['"]@configurator\/\w+['"];?\s*/m
const CALL = /^export default configure\(\s*import\.meta\s*,?([^]*)\);?\s*$/m

/**
 * The text of a pointer as a module that exports its overrides, in an array.
 * @throws `EJECT_UNSUPPORTED`
 */
export function withoutPointer(file: string, text: string): string {
  const plain = text.replace(IMPORT, '').replace(CALL, 'export default [$1]\n')
  if (/^export default \[/m.test(plain) && !/@configurator\/|\bconfigure\(/.test(plain))
    return plain
  throw cannotEject(
    'this pointer does more than pass overrides to configure().',
    file,
    'Make it end in `export default configure(import.meta, …overrides)`.',
  )
}
