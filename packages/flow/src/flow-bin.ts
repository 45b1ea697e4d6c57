import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  ancestorsInRepository,
  declaredRange,
  findPackage,
  findTool,
  readManifest,
  releaseOf,
  type Resolver,
  type Tool,
  type ToolRequirement,
} from '@configurator/core'

export const FLOW_BIN: ToolRequirement = {
  name: 'flow-bin',
  supports: ({ major, minor }) => major > 0 || minor >= 328,
  supported: '0.328 or later',
  adapterDir: dirname(fileURLToPath(import.meta.url)),
}

/** A Flow that the project has chosen, and that cannot read a merged config. */
export interface OldFlow {
  readonly version: string
  /** None until it is installed. */
  readonly dir: string | undefined
}

/** The range with which the nearest package.json asks for flow-bin. */
export function declaredFlow({ files }: Resolver, dir: string): string | undefined {
  return [...ancestorsInRepository(files, dir)]
    .map((parent) => declaredRange(readManifest(files, parent), FLOW_BIN.name))
    .find((range) => range !== undefined)
}

export function findOldFlow(resolver: Resolver, dir: string): OldFlow | undefined {
  const range = declaredFlow(resolver, dir)
  if (range === undefined) return undefined
  const found = findPackage(resolver.files, FLOW_BIN.name, dir)
  // Below 1.0, neither ^ nor ~ reaches the next minor version.
  const version = found?.manifest.version ?? /^[=^~]?(0\.\d+\S*)$/.exec(range)?.[1]
  if (version === undefined || FLOW_BIN.supports(releaseOf(version))) return undefined
  return { version, dir: found?.dir }
}

/**
 * The Flow that can apply a preset in `dir`. No other copy stands in for one that the project
 * declares, as each release of Flow judges the same code differently.
 */
export function findFlow(resolver: Resolver, dir: string): Tool | undefined {
  return resolver.memo(`flow\0tool\0${dir}`, () => {
    const isMissing =
      declaredFlow(resolver, dir) !== undefined && !findPackage(resolver.files, FLOW_BIN.name, dir)
    return isMissing || findOldFlow(resolver, dir) ? undefined : findTool(resolver, dir, FLOW_BIN)
  })
}

/** Why `findFlow` gives none, as a clause. */
export function whyNoFlow(resolver: Resolver, dir: string): string {
  const old = findOldFlow(resolver, dir)
  return old
    ? `this project has flow-bin ${old.version}, and presets need ${FLOW_BIN.supported}`
    : 'flow-bin is not installed'
}
