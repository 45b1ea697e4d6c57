import type { CheckResult, Finding } from '@configurator/core'
import type { Fact, Verifier } from '@configurator/core/facts'
import type { Evidence } from '../threads/messages.ts'
import type { Store } from './store.ts'

/** One file's result. It stands while the first `facts` facts hold, and the file has its stamp. */
interface Entry {
  readonly facts: number
  /** None where the tool did not read the file. */
  readonly stamp?: string | undefined
  /** None where the tool does not handle the file. */
  readonly findings?: readonly Omit<Finding, 'file'>[] | undefined
  readonly isUncovered?: true
}

interface Saved {
  readonly facts: readonly Fact[]
  readonly warnings: readonly (readonly [message: string, facts: number])[]
  readonly entries: readonly (readonly [file: string, Entry])[]
}

const keyOf = ([question, subject]: Fact): string => question + subject

/** What one tool has said of each file, for as long as it would say the same again. */
export class ToolCache {
  readonly #tool: string
  readonly #store: Store
  readonly #verifier: Verifier
  /** In the order in which they were learnt. */
  readonly #facts = new Map<string, Fact>()
  readonly #warnings = new Map<string, number>()
  readonly #entries = new Map<string, Entry>()
  #isChanged = false
  #isIgnoredByAll = false

  constructor(tool: string, store: Store, verifier: Verifier) {
    this.#tool = tool
    this.#store = store
    this.#verifier = verifier
    const saved = store.load(tool) as Saved | undefined
    if (!saved) return
    const held = this.#restore(saved.facts)
    // Renewing can merge duplicate facts, so clamp the saved counts.
    const { size } = this.#facts
    for (const [message, facts] of saved.warnings) {
      if (facts <= held) this.#warnings.set(message, Math.min(facts, size))
    }
    for (const [file, entry] of saved.entries) {
      if (entry.facts <= held)
        this.#entries.set(file, { ...entry, facts: Math.min(entry.facts, size) })
    }
  }

  /** The warnings that came with the results. */
  warnings(): Iterable<string> {
    return this.#warnings.keys()
  }

  /** A file's result, or `undefined` if the tool must be asked. */
  get(file: string): CheckResult | undefined {
    const entry = this.#entries.get(file)
    if (!entry) return undefined
    if (entry.stamp !== undefined) {
      const stamp = this.#renew(['contents', file, entry.stamp])?.[2]
      if (stamp === undefined) return undefined
      if (stamp !== entry.stamp) this.#entries.set(file, { ...entry, stamp })
    }
    // On Node 20, a spread that adds a key takes three times as long.
    const findings = entry.findings?.map((finding) => Object.assign({}, finding, { file }))
    const uncovered = entry.isUncovered ? [file] : []
    return { checked: findings ? [file] : [], findings: findings ?? [], fixed: [], uncovered }
  }

  add(files: readonly string[], { result, warnings, facts, stamps }: Evidence): void {
    if (!facts || this.#isIgnoredByAll) return
    this.#learn(facts)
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
      facts: [...this.#facts.values()],
      warnings: [...this.#warnings],
      entries: [...this.#entries].filter(([file]) => !isGone(file)),
    } satisfies Saved)
  }

  /** Takes facts up to the first that no longer holds, and counts them. */
  #restore(facts: readonly Fact[]): number {
    for (const [index, fact] of facts.entries()) {
      const renewed = this.#renew(fact)
      if (!renewed) return index
      this.#facts.set(keyOf(fact), renewed)
    }
    return facts.length
  }

  #renew(fact: Fact): Fact | undefined {
    const renewed = this.#verifier.renew(fact)
    if (renewed && renewed[2] !== fact[2]) this.#isChanged = true
    return renewed
  }

  /** Two answers to one question are both kept: if it changed during the run, one of them will fail. */
  #learn(facts: readonly Fact[]): void {
    this.#isChanged = true
    for (const fact of facts) {
      const known = this.#facts.get(keyOf(fact))
      if (!known) this.#facts.set(keyOf(fact), fact)
      else if (known[2] !== fact[2]) this.#facts.set(fact.join('\0'), fact)
    }
  }
}
