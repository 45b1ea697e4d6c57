import { codeOf, summaryOf } from '@configurator/core'
import { printable, printableLines } from '@configurator/core/kit'
import { betweenColors } from './report/colors.ts'

/** Names and messages can hold any character, so all that is printed is made plain text here. */
export function print(text: string): void {
  process.stdout.write(`${betweenColors(text, printableLines)}\n`)
}

/** As `print`, for lines that are meant as commands to a CI runner. */
export function printAnnotations(text: string): void {
  const lines = text.split('\n').map((line) => betweenColors(line, printable))
  process.stdout.write(`${lines.join('\n')}\n`)
}

export function printError(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`)
}

export function printWarning(message: string): void {
  printError(`configurator: warning: ${message}`)
}

let tolerant = false

/** A reader that has seen enough (`| head`) is no failure, and the exit code still holds. */
export function tolerateClosedPipes(): void {
  if (tolerant) return
  tolerant = true
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
      if (codeOf(error) === 'EPIPE') return
      if (stream === process.stdout) {
        process.stderr.write(`configurator: Cannot write the output: ${summaryOf(error)}\n`)
      }
      process.exit(2)
    })
  }
}
