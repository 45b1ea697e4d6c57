import { digest } from '@configurator/core/facts'

export interface Vertex {
  readonly digest: string
  readonly edges: Vertex[]
}

interface Visit {
  readonly vertex: Vertex
  /** Its place among the open visits, and the lowest place that it leads back to. */
  readonly place: number
  lowest: number
  nextEdge: number
}

/**
 * For each vertex, a digest of itself and of all that it reaches. The members of a cycle share one.
 * This is Tarjan's algorithm, without recursion, as a chain of imports can outgrow the stack.
 */
export function closureDigests(vertices: Iterable<Vertex>): Map<Vertex, string> {
  const digests = new Map<Vertex, string>()
  const places = new Map<Vertex, number>()
  const open: Vertex[] = []
  const path: Visit[] = []

  function enter(vertex: Vertex): void {
    const place = open.push(vertex) - 1
    places.set(vertex, place)
    path.push({ vertex, place, lowest: place, nextEdge: 0 })
  }

  function close(members: readonly Vertex[]): void {
    const parts = members.flatMap((member) => [
      member.digest,
      ...member.edges.flatMap((target) => digests.get(target) ?? []),
    ])
    const shared = digest(parts.sort().join())
    for (const member of members) digests.set(member, shared)
  }

  for (const start of vertices) {
    if (!places.has(start)) enter(start)
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const target = visit.vertex.edges[visit.nextEdge++]
      if (!target) {
        path.pop()
        const parent = path.at(-1)
        if (visit.lowest === visit.place) close(open.splice(visit.place))
        else if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest)
      } else if (!places.has(target)) enter(target)
      else if (!digests.has(target)) visit.lowest = Math.min(visit.lowest, places.get(target)!)
    }
  }
  return digests
}
