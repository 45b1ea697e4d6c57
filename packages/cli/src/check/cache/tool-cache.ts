import { existsSync } from 'node:fs'
import type { CheckResult, Finding, ProgramDigests, TypesKey } from '@configurator/core'
import type { Fact, Verifier } from '@configurator/core/facts'
import type { Evidence } from '../threads/messages.ts'
import { FactList } from './fact-list.ts'
import type { Store } from './store.ts'
import { listsUnion } from './unions.ts'

/** One file's result. It stands while the first `facts` facts hold, and the file has its stamp. */
interface Entry {
  readonly facts: number
  /** None where the tool did not read the file. */
  readonly stamp?: string | undefined
  /** None where the tool does not handle the file. */
  readonly findings?: readonly Omit<Finding, 'file'>[] | undefined
  readonly isUncovered?: true
  /** `null` if it depends on none of the program facts, and missing if it depends on all. */
  readonly types?: TypesKey | null | undefined
  /** A program fact has failed since, so it stands only if its program still has its `types`. */
  readonly isInDoubt?: boolean
}

interface Saved {
  readonly facts: readonly Fact[]
  readonly programFacts: readonly Fact[]
  /** The `imported` of each program, as it was last seen. */
  readonly imported: readonly (readonly [tsconfig: string, digest: string])[]
  readonly warnings: readonly (readonly [message: string, facts: number])[]
  readonly entries: readonly (readonly [file: string, Entry])[]
}

/** What one tool has said of each file, for as long as it would say the same again. */
export class ToolCache {
  readonly #tool: string
  readonly #store: Store
  readonly #verifier: Verifier
  readonly #facts = new FactList()
  /** What TypeScript read of the project's sources. If one fails, all are learnt anew. */
  readonly #programFacts = new FactList()
  readonly #imported: Map<string, string>
  /** The programs that have been built in this run. */
  readonly #programs = new Map<string, ProgramDigests>()
  readonly #warnings = new Map<string, number>()
  readonly #entries = new Map<string, Entry>()
  #isChanged = false
  #isIgnoredByAll = false

  constructor(tool: string, store: Store, verifier: Verifier) {
    this.#tool = tool
    this.#store = store
    this.#verifier = verifier
    const saved = store.load(tool) as Saved | undefined
    this.#imported = new Map(saved?.imported)
    if (!saved) return
    const renew = (fact: Fact): Fact | undefined => this.#renew(fact)
    const held = this.#facts.restore(saved.facts, renew)
    const programsHold =
      this.#programFacts.restore(saved.programFacts, renew) === saved.programFacts.length
    if (!programsHold) this.#programFacts.clear()
    // Renewing can merge duplicate facts, so clamp the saved counts.
    const { size } = this.#facts
    for (const [message, facts] of saved.warnings) {
      if (facts <= held) this.#warnings.set(message, Math.min(facts, size))
    }
    for (const [file, entry] of saved.entries) {
      if (entry.facts > held || (!programsHold && entry.types === undefined)) continue
      const kept = { ...entry, facts: Math.min(entry.facts, size) }
      this.#entries.set(file, programsHold || !entry.types ? kept : { ...kept, isInDoubt: true })
    }
  }

  /** The warnings that came with the results. */
  warnings(): Iterable<string> {
    return this.#warnings.keys()
  }

  /** A file's result, or `undefined` if the tool must be asked. */
  get(file: string): CheckResult | undefined {
    const entry = this.#entryOf(file)
    if (!entry || entry.isInDoubt) return undefined
    // On Node 20, a spread that adds a key takes three times as long.
    const findings = entry.findings?.map((finding) => Object.assign({}, finding, { file }))
    const uncovered = entry.isUncovered ? [file] : []
    return { checked: findings ? [file] : [], findings: findings ?? [], fixed: [], uncovered }
  }

  /** Whether a file is unchanged, and has a result that `confirm` may bring back. */
  isInDoubt(file: string): boolean {
    return this.#entries.get(file)?.isInDoubt === true && this.#entryOf(file) !== undefined
  }

  /** Whether a file's last result is in doubt, and can only be had again by checking every file. */
  needsFullRun(file: string): boolean {
    const entry = this.#entries.get(file)
    return entry?.isInDoubt === true && listsUnion(entry.findings)
  }

  /**
   * Those of the files that have to be checked before `confirm`: one for each program that has not
   * been built. None if they cannot show every such program.
   */
  witnessesAmong(files: readonly string[]): string[] {
    const byProgram = new Map(files.map((file) => [this.#entries.get(file)?.types?.[0], file]))
    const witnesses = this.#unbuiltPrograms().map((tsconfig) => byProgram.get(tsconfig))
    return witnesses.every((file) => file !== undefined) ? witnesses : []
  }

  /**
   * Brings back the results in doubt whose types are as they were. Any program may have taken a file
   * over from another, so all must have been built.
   */
  confirm(): void {
    if (this.#unbuiltPrograms().length > 0) return
    for (const [file, entry] of this.#entries) {
      if (!entry.isInDoubt || !entry.types) continue
      const [tsconfig, digest] = entry.types
      // The facts of this run count as well: they are what the program was built from.
      if (this.#programs.get(tsconfig)?.files.get(file) === digest)
        this.#entries.set(file, { ...entry, facts: this.#facts.size, isInDoubt: false })
      else this.#entries.delete(file)
    }
  }

  add(files: readonly string[], { result, warnings, facts, programFacts, stamps }: Evidence): void {
    if (!facts || this.#isIgnoredByAll) return
    this.#isChanged = true
    this.#facts.learn(facts)
    this.#programFacts.learn(programFacts)
    for (const [tsconfig, program] of result.types?.programs ?? []) this.#see(tsconfig, program)
    const { size } = this.#facts
    for (const message of warnings)
      if (!this.#warnings.has(message)) this.#warnings.set(message, size)
    if (result.skipped !== undefined || result.findings.some(({ file }) => !files.includes(file)))
      return
    for (const file of files) {
      const stamp = stamps.get(file)
      const isChecked = result.checked.includes(file)
      // It could not be read, or its text was not the one on disk.
      if (isChecked && stamp === undefined) continue
      const findings = result.findings
        .filter((finding) => finding.file === file)
        .map((finding) => ({ ...finding, file: undefined }))
      this.#entries.set(file, {
        facts: size,
        stamp,
        findings: isChecked ? findings : undefined,
        types: result.types?.files.get(file),
        ...(result.uncovered?.includes(file) && { isUncovered: true }),
      })
    }
  }

  /** Takes no more results. */
  close(): void {
    this.#isIgnoredByAll = true
  }

  /** @param isGone whether a file that has a result need not keep it */
  save(isGone: (file: string) => boolean): void {
    if (!this.#isChanged) return
    this.#store.save(this.#tool, {
      facts: this.#facts.toArray(),
      programFacts: this.#programFacts.toArray(),
      imported: [...this.#imported],
      warnings: [...this.#warnings],
      entries: [...this.#entries].filter(([file]) => !isGone(file)),
    } satisfies Saved)
  }

  /** A file's entry, unless the file has changed. */
  #entryOf(file: string): Entry | undefined {
    const entry = this.#entries.get(file)
    if (entry?.stamp === undefined) return entry
    const stamp = this.#renew(['contents', file, entry.stamp])?.[2]
    if (stamp === undefined) return undefined
    if (stamp !== entry.stamp) this.#entries.set(file, { ...entry, stamp })
    return entry
  }

  #see(tsconfig: string, program: ProgramDigests): void {
    if (program.imported !== (this.#imported.get(tsconfig) ?? '')) {
      for (const [file, { isInDoubt }] of this.#entries) if (isInDoubt) this.#entries.delete(file)
    }
    this.#imported.set(tsconfig, program.imported)
    this.#programs.set(tsconfig, program)
  }

  /** The programs that have results in doubt, and have not been built in this run. */
  #unbuiltPrograms(): string[] {
    const unbuilt = new Set<string>()
    for (const [file, { types, isInDoubt }] of this.#entries) {
      if (!isInDoubt || !types || this.#programs.has(types[0]) || unbuilt.has(types[0])) continue
      if (existsSync(file)) unbuilt.add(types[0])
    }
    return [...unbuilt]
  }

  #renew(fact: Fact): Fact | undefined {
    const renewed = this.#verifier.renew(fact)
    if (renewed && renewed[2] !== fact[2]) this.#isChanged = true
    return renewed
  }
}
