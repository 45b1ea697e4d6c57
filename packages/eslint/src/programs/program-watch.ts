import type { Linter, Rule } from 'eslint'
import type { ProgramDigests, TypesKey } from '@configurator/core'
import { digestProgram, importsOf } from './digest-program.ts'
import type { Program, SourceFile } from './shapes.ts'

/** What a rule can ask of a program and learn only of its own file's dependencies. */
const LOCAL = new Set<string | symbol>([
  'getCanonicalFileName',
  'getCompilerOptions',
  'getCurrentDirectory',
  'getTypeChecker',
  'isSourceFileDefaultLibrary',
  'isSourceFileFromExternalLibrary',
  'sourceFileToPackageName',
  'useCaseSensitiveFileNames',
])

interface Digested {
  readonly program: Program
  readonly texts: readonly (readonly [name: string, text: string])[]
  readonly digests: ProgramDigests | undefined
}

/** Learns which part of its TypeScript program each file's result depends on. One serves a thread. */
export class ProgramWatch {
  /**
   * Whether a rule may have seen more than its file's dependencies. It can remember that for the
   * next file, so this holds from then on.
   */
  #isUnbounded = false
  readonly #setBuilding: (isBuilding: boolean) => void
  readonly #digested = new Map<string, Digested>()
  readonly #guarded = new WeakMap<object, Program>()
  #fresh = new Map<string, ProgramDigests>()
  #file = ''
  /** One for each time that rules were run on the file, which a processor can make several. */
  #keys: (TypesKey | null | undefined)[] = []

  constructor(setBuilding: (isBuilding: boolean) => void) {
    this.#setBuilding = setBuilding
  }

  /**
   * Lints a file, and gives what its result depends on: see `TypeDependencies`.
   * @param probe the rule that calls `rulesStart`
   */
  async around<T>(
    file: string,
    config: Pick<Linter.Config, 'languageOptions' | 'rules'>,
    probe: string,
    lint: () => Promise<T>,
  ): Promise<[result: T, types: TypesKey | null | undefined]> {
    const { extraFileExtensions: extra } = (config.languageOptions?.parserOptions ?? {}) as {
      extraFileExtensions?: readonly string[]
    }
    // The program has other text for such a file, a Vue component say, once it has been linted.
    if (extra?.length || Object.keys(config.rules ?? {})[0] !== probe) this.#isUnbounded = true
    this.#file = file
    this.#keys = []
    this.#setBuilding(!this.#isUnbounded)
    const result = await lint().finally(() => this.#setBuilding(false))
    const isPlain = this.#keys.length === 1 || this.#keys.every((key) => key === null)
    return [result, isPlain && !this.#isUnbounded ? this.#keys[0] : undefined]
  }

  /** To be called when the text has been parsed, before any other rule is created. */
  rulesStart({ sourceCode, filename }: Rule.RuleContext): void {
    this.#setBuilding(false)
    const services = sourceCode.parserServices as { program?: Program | null } | undefined
    const program = services?.program
    if (!program) this.#keys.push(null)
    if (!program || this.#isUnbounded) return
    const isGuarded =
      'getSourceFiles' in program &&
      'getCompilerOptions' in program &&
      Reflect.set(services, 'program', this.#guard(program))
    if (!isGuarded) this.#isUnbounded = true
    else this.#keys.push(filename === this.#file ? this.#keyIn(program) : undefined)
  }

  /** The programs that are new or have changed since the last call. */
  takePrograms(): ReadonlyMap<string, ProgramDigests> {
    const fresh = this.#fresh
    this.#fresh = new Map()
    return fresh
  }

  #keyIn(program: Program): TypesKey | undefined {
    const { configFilePath: tsconfig } = program.getCompilerOptions()
    if (tsconfig === undefined) return undefined
    let known = this.#digested.get(tsconfig)
    if (known?.program !== program) {
      const sources = program.getSourceFiles()
      const isSame = known !== undefined && haveTexts(sources, known.texts)
      const digests = isSame ? known?.digests : digestProgram(program)
      known = { program, digests, texts: sources.map(({ fileName, text }) => [fileName, text]) }
      this.#digested.set(tsconfig, known)
      if (digests && !isSame) this.#fresh.set(tsconfig, digests)
    }
    const digest = known.digests?.files.get(this.#file)
    return digest === undefined ? undefined : [tsconfig, digest]
  }

  /** The program as rules get it. The checker has the real one, and follows only dependencies. */
  #guard(program: Program): Program {
    const getSourceFile = (name: string): SourceFile | undefined => {
      const [own, asked] = [program.getSourceFile(this.#file), program.getSourceFile(name)]
      if (!own || !asked || (asked !== own && !importsOf(program, own).includes(asked)))
        this.#isUnbounded = true
      return asked
    }
    const guarded =
      this.#guarded.get(program) ??
      new Proxy(program, {
        get: (target, key): unknown => {
          if (key === 'getSourceFile') return getSourceFile
          if (!LOCAL.has(key) && key in target) this.#isUnbounded = true
          return Reflect.get(target, key)
        },
      })
    this.#guarded.set(program, guarded)
    return guarded
  }
}

/** A parser may make a new program for each file, out of the same texts. */
function haveTexts(sources: readonly SourceFile[], texts: Digested['texts']): boolean {
  return (
    sources.length === texts.length &&
    texts.every(([name, text], at) => sources[at]?.fileName === name && sources[at].text === text)
  )
}
