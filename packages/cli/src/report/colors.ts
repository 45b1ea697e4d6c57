import picocolors from 'picocolors'

export type Colors = ReturnType<typeof picocolors.createColors>

// eslint-disable-next-line no-control-regex -- these are the codes of the styles that we use
const STYLE = /(\x1b\[(?:[124]|2[24]|3\d)m)/

let isInUse = false

/** Applies `change` to the text between our colours. A command that has asked for none has none. */
export function betweenColors(text: string, change: (part: string) => string): string {
  if (!isInUse) return change(text)
  return text
    .split(STYLE)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join('')
}

/** Node's precedence. picocolors alone would also colour a pipe on CI, and on `FORCE_COLOR=0`. */
export function stdoutColors(): Colors {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env
  const enabled =
    FORCE_COLOR === undefined
      ? !NO_COLOR && TERM !== 'dumb' && process.stdout.isTTY
      : !['0', 'false'].includes(FORCE_COLOR)
  isInUse = Boolean(enabled)
  // A pipe has no `isTTY`, and `undefined` would bring back picocolors' own guess.
  return picocolors.createColors(isInUse)
}
