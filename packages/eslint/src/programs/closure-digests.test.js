import fc from 'fast-check'
import { expect, test } from 'vitest'
import { closureDigests } from './closure-digests.ts'

function digestsOf(edges, edited) {
  const vertices = edges.map((_, n) => ({ digest: `${n}${n === edited ? '!' : ''}`, edges: [] }))
  edges.forEach((targets, n) => vertices[n].edges.push(...targets.map((to) => vertices[to])))
  const digests = closureDigests(vertices)
  return vertices.map((vertex) => digests.get(vertex))
}

test('an edit changes the digest of exactly those that reach it', () => {
  const vertex = fc.nat(8)
  const graph = fc.array(fc.array(vertex, { maxLength: 3 }), { minLength: 9, maxLength: 9 })
  const property = fc.property(graph, vertex, (edges, edited) => {
    const [before, after] = [digestsOf(edges), digestsOf(edges, edited)]
    edges.forEach((_, n) => {
      const reached = new Set([n])
      for (const one of reached) for (const target of edges[one]) reached.add(target)
      expect(before[n] !== after[n]).toBe(reached.has(edited))
    })
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('a long chain of imports does not overflow the stack', () => {
  const chain = Array.from({ length: 30_000 }, (_, n) => (n < 29_999 ? [n + 1] : []))
  expect(new Set(digestsOf(chain)).size).toBe(chain.length)
})
