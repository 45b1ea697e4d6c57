import { printableLines } from '@configurator/core/kit'

const ERASE_LINE = '\r\x1b[K'
const REDRAW_MS = 80

/** One line that says what is running. It is drawn only on a terminal, and leaves no trace. */
export class Progress {
  readonly #stream: NodeJS.WriteStream
  readonly #enabled: boolean
  readonly #done = new Map<string, number>()
  #label = ''
  #drawnAt: number | undefined

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream
    this.#enabled = stream.isTTY && process.env.TERM !== 'dumb'
  }

  begin(label: string): void {
    this.#label = `${label}...`
    this.#done.clear()
    this.#draw(this.#label)
  }

  /** Counts the files that a tool has just finished. */
  advance(tool: string, files: number): void {
    if (!this.#enabled || files === 0) return
    this.#done.set(tool, (this.#done.get(tool) ?? 0) + files)
    if (performance.now() - (this.#drawnAt ?? -Infinity) < REDRAW_MS) return
    const counts = [...this.#done].map(([name, done]) => `${name} ${done}`)
    this.#draw(`${this.#label} ${counts.join(', ')}`)
  }

  /** Prints a line that stays. */
  interrupt(line: string): void {
    this.clear()
    this.#stream.write(`${printableLines(line)}\n`)
  }

  clear(): void {
    if (this.#drawnAt !== undefined) this.#stream.write(ERASE_LINE)
    this.#drawnAt = undefined
  }

  #draw(text: string): void {
    if (!this.#enabled) return
    // A line that wraps cannot be erased.
    this.#stream.write(ERASE_LINE + text.slice(0, (this.#stream.columns || 80) - 1))
    this.#drawnAt = performance.now()
  }
}
