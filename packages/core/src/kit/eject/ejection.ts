import { ConfiguratorError } from '../../errors/errors.ts'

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
