/** Something wrong with a set-up. A `ConfiguratorError` has this shape too. */
export interface Problem {
  readonly code: string
  readonly file: string | undefined
  readonly line?: number | undefined
  readonly problem: string
  readonly fix: string
}
