/** What `init` installs so that editors and a tool's plain command reach the preset. */
export interface EditorSetup {
  /** The stock tool's package. */
  readonly name: string
  /** The versions to install, of the stock tool or of the drop-in. */
  readonly range: string
  /** The versions that work through a pointer, if there are more. */
  readonly pointerRange?: string
  /** The package to install under the stock tool's name. */
  readonly dropIn: string
  /** The version of the stock tool that the drop-in carries. */
  readonly dropInVersion?: string
  /** For a config that would hide a pointer, the name under which the pointer takes it in. */
  readonly localName?: (name: string) => string | undefined
  /** A config for the project's root that means the same as `--config <path>`. */
  readonly extending?: (path: string) => { readonly name: string; readonly text: string }
  /** The package that a pointer imports. */
  readonly adapter: string
  /** The names of its plugins, parsers and shared configs: what a preset can bring in their place. */
  readonly addOns: RegExp
}
