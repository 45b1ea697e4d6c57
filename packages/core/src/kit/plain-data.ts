/** A value as JSON can carry it. What JSON would drop, null or choke on becomes text. */
export function plainData(value: unknown, within: readonly object[] = []): unknown {
  if (typeof value === 'function') return `[function ${value.name || 'anonymous'}]`
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  if (typeof value === 'bigint' || typeof value === 'symbol' || value instanceof RegExp)
    return String(value)
  if (typeof value !== 'object' || value === null) return value
  if (within.includes(value)) return '[circular]'
  if (value instanceof URL || value instanceof Date) return value.toJSON()
  const plain = (inner: unknown): unknown => plainData(inner, [...within, value])
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return [...(value as Iterable<unknown>)].map(plain)
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plain(inner)]))
}
