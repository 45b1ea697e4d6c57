import { resolve } from 'node:path'
import type { ProgramDigests } from '@configurator/core'
import { digest } from '@configurator/core/facts'
import { closureDigests, type Vertex } from './closure-digests.ts'
import type { Program, SourceFile } from './shapes.ts'

const textDigests = new WeakMap<SourceFile, readonly [text: string, digest: string]>()

/**
 * A file's types come from the compiler's options, from what it imports, however indirectly, and
 * from the files that reach all. These are the relations of TypeScript's incremental builder.
 * `undefined` for a release of TypeScript that does not show how it resolved the imports.
 */
export function digestProgram(program: Program): ProgramDigests | undefined {
  const sources = program.getSourceFiles()
  if (!('resolvedModules' in program) || sources.some(({ imports }) => !imports)) return undefined
  // Some of what makes a file global is known only once the checker has bound it.
  program.getTypeChecker()

  const described = sources.map((source) => ({ source, ...describe(program, source) }))
  const vertices = new Map<string, Vertex>(
    described.map(({ source, own }) => [source.path, { digest: own, edges: [] }]),
  )
  const vertexOf = ({ path }: SourceFile): Vertex => vertices.get(path)!
  for (const { source, targets } of described) vertexOf(source).edges.push(...targets.map(vertexOf))
  const closures = closureDigests(vertices.values())
  const closureOf = (source: SourceFile): string => closures.get(vertexOf(source))!

  // In the program's order, which is the order in which declarations merge.
  const globals = sources.filter(reachesAll).map(closureOf)
  const shared = digest(JSON.stringify([program.getCompilerOptions(), globals]))
  const own = sources.filter(({ fileName }) => !fileName.includes('/node_modules/'))
  const roots = new Set(program.getRootFileNames().map((name) => program.getSourceFile(name)))
  const imported = own.filter((source) => !roots.has(source)).map(({ fileName }) => fileName)
  return {
    files: new Map(own.map((one) => [resolve(one.fileName), digest(shared + closureOf(one))])),
    imported: imported.length > 0 ? digest(imported.sort().join('\0')) : '',
  }
}

/** The files of the program that this one imports or augments. */
export function importsOf(program: Program, source: SourceFile): SourceFile[] {
  return resolutionsOf(program, source).flatMap(({ target }) => target ?? [])
}

function resolutionsOf(
  program: Program,
  source: SourceFile,
): { readonly label: string; readonly target: SourceFile | undefined }[] {
  const found: ReturnType<typeof resolutionsOf> = []
  program.resolvedModules?.get(source.path)?.forEach(({ resolvedModule }, specifier, mode) => {
    const name = resolvedModule?.resolvedFileName
    const target = name === undefined ? undefined : program.getSourceFile(name)
    found.push({ label: JSON.stringify([specifier, mode, name, target?.fileName]), target })
  })
  return found
}

function describe(program: Program, source: SourceFile): { own: string; targets: SourceFile[] } {
  const resolutions = resolutionsOf(program, source)
  const own = JSON.stringify([
    source.fileName,
    digestOfText(source),
    source.impliedNodeFormat,
    resolutions.map(({ label }) => label).sort(),
    // Rules ask these two, which depend on how other files import this one.
    program.isSourceFileFromExternalLibrary(source),
    program.sourceFileToPackageName?.get(source.path),
  ])
  const targets = [...resolutions.map(({ target }) => target), source.redirectInfo?.redirectTarget]
  return { own: digest(own), targets: targets.filter((target) => target !== undefined) }
}

/** Programs share the files of the built-in libraries, which are most of the text. */
function digestOfText(source: SourceFile): string {
  if (textDigests.get(source)?.[0] !== source.text)
    textDigests.set(source, [source.text, digest(source.text)])
  return textDigests.get(source)![1]
}

/** Whether a file can change the types of one that does not import it. */
function reachesAll(source: SourceFile): boolean {
  if (source.fileName.endsWith('.json')) return false
  return (
    !(source.externalModuleIndicator ?? source.commonJsModuleIndicator) ||
    Boolean(source.jsGlobalAugmentations ?? source.symbol?.globalExports) ||
    [
      source.moduleAugmentations ?? [],
      source.referencedFiles,
      source.typeReferenceDirectives,
      source.libReferenceDirectives,
    ].some((list) => list.length > 0)
  )
}
