import { ConfiguratorError } from '../../errors/errors.ts'
import { lineAt } from '../../files/lines.ts'

/** A key such as `core.ignorecase`, in lower case but for its subsection. A bare key has no value. */
export type ConfigEntry = readonly [key: string, value: string | undefined]

const BLANK = /\s+|[#;][^\n]*/y
const SECTION = /\[([a-z\d.-]*)(?:[ \t]+"((?:\\[^\n]|[^"\\\n])*)")?\]/iy
const NAME = /([a-z][a-z\d-]*)[ \t]*(=|(?=\n|$))/iy
const ESCAPES = new Map(
  Object.entries({ '\n': '', n: '\n', t: '\t', b: '\b', '\\': '\\', '"': '"' }),
)

/**
 * The settings in one of git's config files, in order.
 * @throws `SYNTAX_ERROR` where git too would stop
 */
export function parseGitConfig(written: string, file: string): ConfigEntry[] {
  const text = written.replaceAll('\r\n', '\n')
  const entries: ConfigEntry[] = []
  let index = 0
  let section = ''

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = index
    const match = token.exec(text)
    if (match) index = token.lastIndex
    return match
  }
  const malformed = (): ConfiguratorError =>
    new ConfiguratorError('SYNTAX_ERROR', "This line of git's configuration is not valid.", {
      file,
      line: lineAt(text, index),
      fix: 'Correct it. It may decide which files git ignores.',
    })
  function readValue(): string {
    let value = ''
    let spaces = ''
    let isQuoted = false
    for (; index < text.length && text[index] !== '\n'; index++) {
      const char = text.charAt(index)
      if (!isQuoted && '#;'.includes(char)) break
      if (!isQuoted && ' \t\r'.includes(char)) {
        if (value !== '') spaces += char
        continue
      }
      const meant = char === '\\' ? ESCAPES.get(text[++index] ?? '\n') : char === '"' ? '' : char
      if (meant === undefined) throw malformed()
      if (char === '"') isQuoted = !isQuoted
      value += spaces + meant
      spaces = ''
    }
    if (isQuoted) throw malformed()
    return value
  }

  while (index < text.length) {
    if (take(BLANK)) continue
    const [, title, subsection] = take(SECTION) ?? []
    if (title !== undefined) {
      section = title.toLowerCase()
      if (subsection !== undefined) section += `.${subsection.replace(/\\(.)/g, '$1')}`
      continue
    }
    const [, name, equals] = take(NAME) ?? []
    if (name === undefined) throw malformed()
    entries.push([`${section}.${name.toLowerCase()}`, equals ? readValue() : undefined])
  }
  return entries
}

/** The settings of `GIT_CONFIG_COUNT`, then those of `git -c`, which git hands to its hooks. */
export function configOfEnvironment(env: NodeJS.ProcessEnv): ConfigEntry[] {
  const entries: ConfigEntry[] = []
  for (let index = 0; index < Number(env.GIT_CONFIG_COUNT); index++) {
    const key = env[`GIT_CONFIG_KEY_${index}`]
    if (key === undefined) break
    entries.push([key, env[`GIT_CONFIG_VALUE_${index}`]])
  }
  // Each is `'key'='value'`, `'key'=` or `'key=value'`, in a shell's quotes.
  for (const [word] of (env.GIT_CONFIG_PARAMETERS ?? '').matchAll(/(?:'[^']*'|\\.|=)+/g)) {
    const [key = '', ...value] = word.replace(/'([^']*)'|\\(.)/g, '$1$2').split('=')
    entries.push([key, value.length === 0 || word.endsWith('=') ? undefined : value.join('=')])
  }
  return entries.map(([key, value]) => [
    key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase()),
    value,
  ])
}
