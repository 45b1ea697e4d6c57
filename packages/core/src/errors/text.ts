/** Control characters but the tab, and those that end a line or turn its direction. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu
/** The commands that CI runners obey anywhere in a line of a log. */
const INLINE_COMMAND = /#(?=#(?:vso)?\[)/g
/** GitHub Actions obeys these at the start of a line, after any white space. */
const LEADING_COMMAND = /^([^\S\n]*):(?=:)/gm

/** Whatever any of those could match, but for a line end. */
const SUSPECT = /[^\t\n -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]|##|^[^\S\n]*::/m

/** What JSON leaves raw gets JSON's own escape, so that a JSON text keeps its value. */
function escaped(char: string): string {
  const code = char.charCodeAt(0)
  const hex = code.toString(16)
  return code < 0x20 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`
}

/** A name or a message as one line, which cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped).replace(INLINE_COMMAND, escaped)
}

/** Text of several lines, none of which can steer a terminal or a CI runner. */
export function printableLines(text: string): string {
  // A report can have megabytes, and is nearly always plain.
  if (!SUSPECT.test(text)) return text
  return withoutCommands(text.split(/\r?\n/).map(printable).join('\n'))
}

export function withoutCommands(text: string): string {
  return text.replace(LEADING_COMMAND, (_, indent: string) => indent + escaped(':'))
}

/** One argument of a command that the user is to paste into a shell. */
export function shellWord(word: string): string {
  if (/^[\w@./-][\w@./:=+,^~-]*$/.test(word)) return word
  // Double quotes serve on Windows too, but a POSIX shell expands these within them.
  return /["$`\\!%]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`
}

/** The operands of such a command, of which none can pass for a flag. */
export function shellOperands(words: readonly string[]): string {
  const guard = words.some((word) => word.startsWith('-')) ? ['--'] : []
  return [...guard, ...words.map(shellWord)].join(' ')
}
