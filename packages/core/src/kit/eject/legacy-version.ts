import type { EjectRequest } from '../../adapter/ejection.ts'
import { findBelow } from '../../ignore/walk.ts'
import { declaredTool, releaseOf, type ToolRequirement } from '../../packages/find-tool.ts'
import { readManifest } from '../../packages/manifest.ts'

/**
 * The version of a tool that scripts in the tree run, if it is too old for what `eject` writes. Each
 * tool looks upward for its config, so one such package decides for them all.
 */
export function legacyVersion(
  { resolver, project, top }: EjectRequest,
  { name, supports }: ToolRequirement,
): string | undefined {
  // A copy among a member's `dependencies` is there for that member's users.
  const members = findBelow(resolver, top, ['package.json']).filter(
    (dir) => readManifest(resolver.files, dir)?.devDependencies?.[name] !== undefined,
  )
  return [project.dir, top, ...members]
    .map((dir) => declaredTool(resolver, dir, name)?.version)
    .find((version) => version !== undefined && !supports(releaseOf(version)))
}
