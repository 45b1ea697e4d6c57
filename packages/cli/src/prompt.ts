import { createInterface } from 'node:readline/promises'
import { ConfiguratorError } from '@configurator/core'
import { printableLines } from '@configurator/core/kit'
import { print } from './output.ts'

export function hasTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY
}

/** @throws `CONFIRMATION_NEEDED` */
export function requireTerminal(
  fix = 'See the changes with --dry-run, and make them with --yes.',
): void {
  if (hasTerminal()) return
  throw new ConfiguratorError('CONFIRMATION_NEEDED', 'There is no terminal on which to ask.', {
    fix,
  })
}

/** Ctrl-C and Ctrl-D mean no, whatever Enter alone means. */
export async function confirm(question: string, byDefault = false): Promise<boolean> {
  for (;;) {
    const answer = await ask(`${question} ${byDefault ? '[Y/n]' : '[y/N]'} `)
    if (answer === '') return byDefault
    if (answer === undefined || /^no?$/i.test(answer)) return false
    if (/^y(?:es)?$/i.test(answer)) return true
  }
}

/** Takes a number or a choice's text. Enter takes the first; Ctrl-C and Ctrl-D give nothing. */
export async function choose(
  question: string,
  choices: readonly string[],
): Promise<string | undefined> {
  print(question)
  for (const [index, choice] of choices.entries()) print(`  ${index + 1}. ${choice}`)
  for (;;) {
    const answer = await ask(`Choose 1 to ${choices.length} [1] `)
    if (answer === undefined) return undefined
    const choice = choices.includes(answer) ? answer : choices[Number(answer || 1) - 1]
    if (choice !== undefined) return choice
  }
}

async function ask(question: string): Promise<string | undefined> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout })
  const closed = new Promise<undefined>((resolve) =>
    terminal.once('close', () => resolve(undefined)),
  )
  try {
    return (await Promise.race([closed, terminal.question(printableLines(question))]))?.trim()
  } catch (error) {
    // From Node.js 24 on, closing rejects the open question.
    if (error instanceof Error && error.name === 'AbortError') return undefined
    throw error
  } finally {
    terminal.close()
  }
}
