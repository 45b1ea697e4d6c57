import { fileURLToPath } from 'node:url'
import type { LintFix, LintMessage } from '@configurator/core'
import type { Range, TextEdit } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Buffers } from '../engine/messages.ts'

/** None for a buffer that is not a file of this machine, and so belongs to no project. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

/** The texts of the open files, but for one. */
export function buffersOf(documents: readonly TextDocument[], except: string): Buffers {
  return documents.flatMap((document) => {
    const path = pathOf(document.uri)
    return path === undefined || path === except ? [] : [[path, document.getText()] as const]
  })
}

/** A document as it was at one moment. The client's copy changes while a tool is at work. */
export class Snapshot {
  readonly uri: string
  readonly version: number
  readonly text: string
  readonly filePath: string | undefined
  readonly #document: TextDocument
  /** Linters count from after a byte-order mark. */
  readonly #start: number
  #lineStarts: number[] | undefined

  constructor(document: TextDocument) {
    this.uri = document.uri
    this.version = document.version
    this.text = document.getText()
    this.filePath = pathOf(this.uri)
    this.#document = TextDocument.create(this.uri, '', this.version, this.text)
    this.#start = this.text.startsWith('\uFEFF') ? 1 : 0
  }

  rangeOf({ line, column, endLine = line, endColumn = column }: LintMessage): Range {
    return this.#range(this.#offsetOf(line, column), this.#offsetOf(endLine, endColumn))
  }

  editOf({ range: [start, end], text }: LintFix): TextEdit {
    return { range: this.#range(start + this.#start, end + this.#start), newText: text }
  }

  /** One edit over the lines that differ, so that the cursor and marks elsewhere stay put. */
  editsTo(output: string): TextEdit[] {
    if (output === this.text) return []
    const [before, after] = [linesOf(this.text), linesOf(output)]
    let head = 0
    let tail = 0
    while (head < before.length && before[head] === after[head]) head++
    while (
      head + tail < Math.min(before.length, after.length) &&
      before.at(-1 - tail) === after.at(-1 - tail)
    )
      tail++
    const start = before.slice(0, head).join('').length
    const end = before.slice(0, before.length - tail).join('').length
    return [
      { range: this.#range(start, end), newText: after.slice(head, after.length - tail).join('') },
    ]
  }

  /** JavaScript has two more kinds of line end than the protocol, so lines cannot just be copied. */
  #offsetOf(line: number | undefined, column: number | undefined): number {
    this.#lineStarts ??= [
      this.#start,
      ...[...this.text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map(
        (end) => end.index + end[0].length,
      ),
    ]
    return (this.#lineStarts[(line || 1) - 1] ?? this.text.length) + (column || 1) - 1
  }

  #range(start: number, end: number): Range {
    return { start: this.#document.positionAt(start), end: this.#document.positionAt(end) }
  }
}

/** With their ends, so that an edit never splits a CRLF or a surrogate pair. */
function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []
}
