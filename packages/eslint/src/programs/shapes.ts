// The parts of TypeScript's objects that are read here. Some are internal, and have been as they
// are since TypeScript 5.3. The parser brings its own copy, so none is imported.

export interface SourceFile {
  readonly fileName: string
  readonly path: string
  readonly text: string
  readonly impliedNodeFormat?: number
  readonly externalModuleIndicator?: unknown
  readonly commonJsModuleIndicator?: unknown
  readonly imports?: readonly unknown[]
  readonly moduleAugmentations?: readonly unknown[]
  readonly jsGlobalAugmentations?: unknown
  readonly referencedFiles: readonly unknown[]
  readonly typeReferenceDirectives: readonly unknown[]
  readonly libReferenceDirectives: readonly unknown[]
  readonly symbol?: { readonly globalExports?: unknown }
  /** Set on a second copy of a package, for which the first stands. */
  readonly redirectInfo?: { readonly redirectTarget: SourceFile }
}

interface Resolutions {
  forEach(
    visit: (
      resolution: { readonly resolvedModule?: { readonly resolvedFileName: string } },
      specifier: string,
      mode: number | undefined,
    ) => void,
  ): void
}

export interface Program {
  readonly resolvedModules?: ReadonlyMap<string, Resolutions>
  readonly sourceFileToPackageName?: ReadonlyMap<string, string>
  getCompilerOptions(): { readonly configFilePath?: string }
  getRootFileNames(): readonly string[]
  getSourceFile(name: string): SourceFile | undefined
  getSourceFiles(): readonly SourceFile[]
  getTypeChecker(): unknown
  isSourceFileFromExternalLibrary(file: SourceFile): boolean
}
