import { expect, test } from 'vitest'
import { LruMap } from './lru-map.ts'

test('the entry that was set longest ago goes, and is reported', () => {
  const evicted = []
  const map = new LruMap(2, (key) => evicted.push(key))
  for (const [value, key] of ['a', 'b', 'a', 'c'].entries()) map.set(key, value)

  expect(['a', 'b', 'c'].map((key) => map.get(key))).toEqual([2, undefined, 3])
  expect(evicted).toEqual(['b'])
})
