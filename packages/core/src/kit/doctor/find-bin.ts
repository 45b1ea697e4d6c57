import { dirname, join, resolve } from 'node:path'
import type { Files } from '../../files/files.ts'
import { packageOf, type Package } from '../../packages/packages.ts'
import { ancestors } from '../../files/paths.ts'

/** The script in the last line of a shell shim, as pnpm writes everywhere and npm on Windows. */
const SHIM_TARGET = /\$basedir\w*"?\/'?([^"'\n]+)["'] +"\$@"/

/** The command that `npx` or a script would run in `fromDir`, and the package that it belongs to. */
export function findBin(
  files: Files,
  name: string,
  fromDir: string,
): { file: string; owner: Package | undefined } | undefined {
  for (const dir of ancestors(fromDir)) {
    const file = join(dir, 'node_modules', '.bin', name)
    if (files.kind(file) !== 'file') continue
    const real = files.realpath(file) ?? file
    const isShim = dirname(real) === files.realpath(dirname(file))
    const script = isShim ? SHIM_TARGET.exec(files.text(file) ?? '')?.[1] : real
    const target = script === undefined ? undefined : files.realpath(resolve(dirname(real), script))
    return { file, owner: target === undefined ? undefined : packageOf(files, target) }
  }
  return undefined
}
