import { findPackage, isRecord, type Files } from '@configurator/core'
import semver from 'semver'
import type { Planned } from './planned.ts'

/**
 * A plugin's peer range may stop short of the tool that has been running it, or of a TypeScript
 * that it is never given. The other package managers warn of that, but npm refuses to install.
 */
export function overridePeers(
  files: Files,
  manifest: Record<string, unknown>,
  all: readonly Planned[],
  peers: readonly string[],
): void {
  const declared: Record<string, unknown> = {
    ...(isRecord(manifest.dependencies) && manifest.dependencies),
    ...(isRecord(manifest.devDependencies) && manifest.devDependencies),
  }
  const overrides = isRecord(manifest.overrides) ? manifest.overrides : {}
  for (const { project, assets } of all) {
    for (const peer of peers) {
      const range = assets.dependencies.get(peer) ?? declared[peer]
      if (typeof range !== 'string' || !semver.validRange(range)) continue
      // The lock file keeps the version that is installed.
      const version = findPackage(files, peer, project.dir)?.manifest.version ?? ''
      const future = peer in declared && semver.satisfies(version, range) ? version : range
      for (const [name, found] of assets.installed) {
        const wanted = found.manifest.peerDependencies?.[peer]
        if (!wanted || !semver.validRange(wanted) || semver.intersects(future, wanted)) continue
        // A package that is installed side by side with another version has peers of its own.
        if (assets.dependencies.get(name)?.startsWith('file:tool-config/')) continue
        const old = overrides[name]
        const kept = isRecord(old) ? old : old !== undefined && { '.': old }
        overrides[name] = { ...kept, [peer]: peer in declared ? `$${peer}` : range }
        manifest.overrides = overrides
      }
    }
  }
}
