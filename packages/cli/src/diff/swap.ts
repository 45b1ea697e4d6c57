import { join } from 'node:path'
import {
  expandPresets,
  readManifest,
  Resolver,
  withPreset,
  type WrittenField,
} from '@configurator/core'
import { findPackageDir } from '../pipeline/plan/find-package-dir.ts'
import { parseRequest } from '../pipeline/plan/preset-request.ts'
import { refuseShorthand } from '../pipeline/plan/shipped-presets.ts'
import { wrongOperands } from '../usage-errors.ts'

/** A project as it is, and as it would be with another field. */
export interface Swap {
  readonly manifest: string
  readonly from: WrittenField | undefined
  readonly to: WrittenField
  readonly before: Resolver
  readonly after: Resolver
}

/**
 * Reads the operand, and finds the project, as `use` does.
 * @throws `ARGUMENTS_INVALID`, `MANIFEST_MISSING`, and the errors of the field and of `expandPresets`
 */
export function trySwap(cwd: string, operand: string): Swap {
  refuseShorthand(operand)
  const before = new Resolver()
  const dir = findPackageDir(before, cwd)
  const { specifier, spec } = parseRequest(before.files, operand, cwd, dir)
  if (spec !== undefined)
    throw wrongOperands('diff', `installs nothing. Install "${operand}", then name "${specifier}"`)
  const manifest = join(dir, 'package.json')
  const from = readManifest(before.files, dir)?.configurator as WrittenField | undefined
  const to = withPreset(from, specifier)
  // What both sides would warn of is said once.
  const onWarning = (message: string): void => before.warn(message)
  const after = new Resolver({ override: { manifest, field: to }, onWarning })
  // A field that gives each tool its own preset would never look for this one.
  expandPresets(after.files, [specifier], manifest, 'default')
  return { manifest, from, to, before, after }
}
