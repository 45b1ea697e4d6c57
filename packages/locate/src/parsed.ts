export interface Parsed {
  readonly value: unknown
  /** The other files that the value was made from. */
  readonly uses?: readonly string[]
}
