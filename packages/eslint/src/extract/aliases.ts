import {
  applyEdits,
  endOfItem,
  follows,
  insertAt,
  isAt,
  isKey,
  openerOf,
  tokenize,
  type Extraction,
  type Token,
} from '@configurator/core/kit'

/** The import resolvers whose options are a project's own aliases, or the file that holds them. */
const ALIAS_RESOLVERS = /^(?:eslint-import-resolver-)?(?:(?:custom-)?alias|webpack|babel-module)$/
const KNOWN_WORDS =
  /^(?:true|false|null|\d+|path|join|resolve|__dirname|import|new|URL|fileURLToPath)$/

export interface Aliases {
  /** An expression for ESLint's `settings`. */
  readonly code: string
  /** Whether it needs `path`, `__dirname` or `fileURLToPath`. */
  readonly usesLocation: boolean
}

/** Takes a project's path aliases out of a config, where they can stand by themselves. */
export function cutAliases(
  extraction: Extraction,
  text: string,
): { text: string; aliases?: Aliases } {
  const tokens = tokenize(text)
  const found = tokens.flatMap((token, index) => {
    if (!ALIAS_RESOLVERS.test(token.value) || !isKey(tokens, index, token.value)) return []
    const setting = tokens[openerOf(tokens, index) - 2]
    const last = endOfItem(tokens, index)
    const value = tokens.slice(index + 2, last + 1)
    const isResolver = /^import(?:-x)?\/resolver$/.test(setting?.value ?? '')
    return setting && isResolver && value.length > 2 ? [{ token, setting, last, value }] : []
  })
  const [only] = found
  if (!only) return { text }
  // Several are for different files, and variables would be left behind.
  if (found.length > 1 || !only.value.every(standsAlone)) {
    extraction.notes.push(
      `The path aliases in "${only.setting.value}" cannot be told from the rest of the config, so they move too.`,
    )
    return { text }
  }

  const { token, setting, last, value } = only
  const end = tokens[last]?.end ?? token.end
  const comma = tokens[last + 1]?.text === ',' ? tokens[last + 1] : undefined
  const previous = tokens[tokens.indexOf(token) - 1]
  const indent = /\s*$/.exec(text.slice(0, token.start))?.[0] ?? ''
  const cuts = [{ start: token.start - indent.length, end: comma?.end ?? end, text: '' }]
  // JSON allows no comma after what is now the last member.
  if (!comma && previous?.text === ',') cuts.push({ ...previous, text: '' })
  extraction.keptPackages.add(
    token.value.replace(/^(?:eslint-import-resolver-)?/, 'eslint-import-resolver-'),
  )
  extraction.notes.push(`The path aliases in "${setting.value}" stay in the project.`)
  const qualified = value
    .filter(
      (one, at) =>
        /^(?:join|resolve)$/.test(one.text) && isAt(value, at + 1, '(') && !follows(value, at, '.'),
    )
    .map(({ start }) => insertAt(start - token.start, 'path.'))
  const code = applyEdits(text.slice(token.start, end), qualified)
  return {
    text: applyEdits(text, cuts),
    aliases: {
      code: `{ ${setting.text}: { ${code} } }`,
      usesLocation: /\b(?:path\.|__dirname|fileURLToPath)/.test(code),
    },
  }
}

function standsAlone(token: Token, index: number, tokens: readonly Token[]): boolean {
  const isName = tokens[index + 1]?.text === ':' || tokens[index - 1]?.text === '.'
  return token.kind !== 'word' || isName || KNOWN_WORDS.test(token.text)
}
