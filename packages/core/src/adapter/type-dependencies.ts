/** A TypeScript program, as far as the results of its files depend on it. */
export interface ProgramDigests {
  /** For each file, a digest of everything in the program that its types can come from. */
  readonly files: ReadonlyMap<string, string>
  /**
   * A digest of the names of the project's files that only an import brings in, or empty. A change
   * to them can move a file from one program to another.
   */
  readonly imported: string
}

/** A result stands while the program of this tsconfig.json has this digest for its file. */
export type TypesKey = readonly [tsconfig: string, digest: string]

/** Which parts of their programs the results of a check depend on. */
export interface TypeDependencies {
  /** By tsconfig.json, the programs that are new or have changed since the last check. */
  readonly programs: ReadonlyMap<string, ProgramDigests>
  /** `null` for a result that uses no program. One that is missing depends on all of them. */
  readonly files: ReadonlyMap<string, TypesKey | null>
}
