import { findPackage, isRecord, type Files, type Package } from '@configurator/core'

/**
 * The peers that these packages, or any that they depend on, require and that none of them brings.
 * A second project may lack them, or get a version that was never tried.
 * @param wanted by name, each with a directory from which it resolves, as in the result
 */
export function missingPeers(
  files: Files,
  wanted: ReadonlyMap<string, string>,
): Map<string, string> {
  const closure = new Map<string, Package>()
  const brought = new Set(wanted.keys())
  const peers = new Map<string, string>()
  const direct = new Set<string>()
  function visit(name: string, from: string): void {
    const found = findPackage(files, name, from)
    if (!found || closure.has(found.dir)) return
    closure.set(found.dir, found)
    const { dependencies = {}, peerDependencies = {}, peerDependenciesMeta: meta } = found.manifest
    for (const peer of Object.keys(peerDependencies)) {
      const settings = isRecord(meta) ? meta[peer] : undefined
      const isOptional = isRecord(settings) && settings.optional === true
      if (isOptional || peer in dependencies || !findPackage(files, peer, found.dir)) continue
      if (!peers.has(peer)) peers.set(peer, found.dir)
      if (wanted.has(name)) direct.add(peer)
    }
    for (const dependency of Object.keys(dependencies)) {
      brought.add(dependency)
      visit(dependency, found.dir)
    }
  }
  for (const [name, from] of wanted) visit(name, from)
  return new Map(
    [...peers].filter(([name]) => !wanted.has(name) && (direct.has(name) || !brought.has(name))),
  )
}
