// Globs as git's wildmatch reads them. Patterns and paths are strings of bytes, as they are to git.

const POSIX_CLASSES = new Map([
  ['alnum', /[a-zA-Z\d]/],
  ['alpha', /[a-zA-Z]/],
  ['blank', /[ \t]/],
  ['cntrl', /[^ -~\x80-\xff]/],
  ['digit', /\d/],
  ['graph', /[!-~]/],
  ['lower', /[a-z]/],
  ['print', /[ -~]/],
  ['punct', /[!-/:-@[-`{-~]/],
  ['space', /[ \t\n\r]/],
  ['upper', /[A-Z]/],
  ['xdigit', /[\da-fA-F]/],
])

/** Text as the bytes of its UTF-8, one to a character. */
export function toBytes(text: string): string {
  return /^[ -~]*$/.test(text) ? text : Buffer.from(text).toString('latin1')
}

export function fromBytes(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString()
}

/** Git folds the case of ASCII letters only. */
export function foldCase(bytes: string): string {
  return bytes.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}

/**
 * The expression for a glob, or `undefined` for a malformed one, which matches nothing. With
 * `ignoreCase`, it is for paths that have been through `foldCase`.
 */
export function compileGlob(glob: string, ignoreCase: boolean): RegExp | undefined {
  let source = ''
  let isAfterStar = false
  // What follows a star, up to the next star, can take its first match. Not trying the others
  // keeps a pattern such as `*a*a*a*a*b` from taking exponential time.
  let run = ''
  let groups = 0
  const endRun = (isCommitted: boolean): void => {
    if (!isAfterStar) source += run
    else if (isCommitted) source += `(?=([^/]*?${run}))(?:\\${++groups})`
    else source += `[^/]*${run}`
    run = ''
  }
  for (let index = 0; index < glob.length; index++) {
    const char = glob.charAt(index)
    if (char === '*') {
      const start = index
      while (glob[index + 1] === '*') index++
      const isLast = index + 1 === glob.length
      const isDeep =
        index > start &&
        (start === 0 || glob[start - 1] === '/') &&
        (isLast || glob[index + 1] === '/')
      endRun(true)
      isAfterStar = !isDeep
      if (isDeep && isLast) source += '[^]*'
      else if (isDeep && !source.endsWith(ANY_DIRECTORIES)) source += ANY_DIRECTORIES
      if (isDeep) index++
    } else if (char === '[') {
      const bracket = readBracket(glob, index + 1, ignoreCase)
      if (!bracket) return undefined
      run += bracket.source
      index = bracket.end
    } else if (char === '\\') {
      if (++index === glob.length) return undefined
      run += literal(glob.charAt(index))
    } else {
      run += char === '?' ? '[^/]' : literal(ignoreCase ? foldCase(char) : char)
    }
  }
  endRun(false)
  return new RegExp(`^${source}$`)
}

const ANY_DIRECTORIES = '(?:[^/]*/)*'

function literal(char: string): string {
  return /\w/.test(char) ? char : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`
}

/** A character class, from just after its `[`. `end` is the index of its `]`. */
function readBracket(
  glob: string,
  start: number,
  ignoreCase: boolean,
): { source: string; end: number } | undefined {
  const isNegated = glob[start] === '!' || glob[start] === '^'
  const first = isNegated ? start + 1 : start
  const tests: ((char: string) => boolean)[] = []
  const inEitherCase = (test: (char: string) => boolean) => (char: string) =>
    test(char) || (ignoreCase && /[a-z]/.test(char) && test(char.toUpperCase()))
  let previous: string | undefined
  let index = first
  const take = (): string => glob.charAt(glob[index] === '\\' ? ++index : index)
  for (; index === first || glob[index] !== ']'; index++) {
    if (index >= glob.length) return undefined
    const name = /^\[:([^\]]*):\]/.exec(glob.slice(index))?.[1]
    if (name !== undefined) {
      const members = POSIX_CLASSES.get(name)
      if (!members) return undefined
      tests.push(inEitherCase((char) => members.test(char)))
      index += name.length + 3
      previous = undefined
    } else if (glob[index] === '-' && previous !== undefined && glob[index + 1] !== ']') {
      index++
      const [low, high] = [previous, take()]
      tests.push(inEitherCase((char) => char >= low && char <= high))
      previous = undefined
    } else {
      const member = (previous = take())
      tests.push((char) => char === member)
    }
  }
  const members = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)).filter(
    (char) => char !== '/' && tests.some((test) => test(char)) !== isNegated,
  )
  return { source: `[${members.map(literal).join('')}]`, end: index }
}
