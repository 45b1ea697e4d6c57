import wrapAnsi from 'wrap-ansi'
import { stdoutColors, type Colors } from '../colors.ts'

const PIPE_WIDTH = 100
/** A narrower screen has no room for code beside the line numbers. */
const MIN_WIDTH = 24

export interface Screen {
  readonly width: number
  readonly colors: Colors
}

export function stdoutScreen(): Screen {
  // A terminal that does not know its size says 0.
  const width = Math.max(process.stdout.columns || PIPE_WIDTH, MIN_WIDTH)
  return { width, colors: stdoutColors() }
}

/** One printable line of prose, as rows that fit. */
export function wrap(text: string, { width }: Screen, indent = 0): string[] {
  const margin = ' '.repeat(Math.min(indent, width / 2))
  const room = width - margin.length
  const isShort = text.length <= room && /^[ -~]*$/.test(text)
  const rows = isShort ? [text] : wrapAnsi(text, room, { hard: true }).split('\n')
  return rows.map((row) => (margin + row).trimEnd())
}

/** The left edge of a frame or a diff: a sign, a line number and a bar. */
export class Gutter {
  /** The columns that are left for code. */
  readonly room: number
  readonly #digits: number
  readonly #colors: Colors

  constructor(lastLine: number, { width, colors }: Screen) {
    this.#digits = String(lastLine).length
    this.#colors = colors
    this.room = width - this.#digits - '  >  │ '.length
  }

  /** No colour starts between bar and code: `print` would take a `::` there for a command to CI. */
  row(code: string, line: number | string = '', sign = ' ', paint: Colors['red'] = String): string {
    const number = this.#colors.dim(String(line).padStart(this.#digits))
    return `  ${sign} ${number} ${paint(`│ ${code}`.trimEnd())}`
  }
}
