export interface MovedConfig {
  readonly text: string
  readonly file: string
  readonly target: string
  readonly isModule: boolean
}

/** Makes sure that a name from one of Node's modules is in scope, and gives it. */
export type Importer = (name: string, from: string) => string
