import { cannotEject, type Ejection } from '@configurator/core'

/** By tool. A tool that has no part in `check` has no command. */
export type CheckCommands = ReadonlyMap<string, Ejection['checkCommand']>

const WORD = String.raw`(?:"[^"]*"|'[^']*'|\$\([^()]*\)|[^\s&|;<>()"'])+`
/** Our bin at the start of a command, or after something that runs a command, with its arguments. */
const CALL = new RegExp(
  String.raw`(?<![\w@/.-])(?:(?:\./)?node_modules/\.bin/)?configurator((?:[ \t]+(?!\d>|#)${WORD})+)`,
  'g',
)
const STARTS_COMMAND = /(^|[&;(])\s*$/
/** A call that has become `\0`, with the operator that can go with it and leave the rest as it was. */
const DROPPED = [
  /\s*&&\s*\0(?=\s*(?:$|&&|\|\||[;)#]))/g,
  /(?<=(?:^|[;(\n])\s*)\0\s*(?:&&|;)\s*/g,
  /\s*;\s*\0(?=\s*(?:$|[)#]))/g,
]
const RUNNER = /(?:npx|bunx|yarn|pnpm(?: exec)?) (?=configurator )/g

/**
 * A script with the stock tools in place of our command. Gives `undefined` if nothing is left of it.
 * @param renamed the commands of the tools that do not keep their name
 * @throws `EJECT_UNSUPPORTED`
 */
export function rewriteScript(
  script: string,
  tools: CheckCommands,
  manifest: string,
  renamed: ReadonlyMap<string, string> = new Map(),
): string | undefined {
  const refuse = (why: string): Error =>
    cannotEject(`in the script \`${script}\`, ${why}.`, manifest, 'Change or remove the script.')

  const bare = script.replace(RUNNER, '')
  const rewritten = bare.replace(CALL, (call, rest: string, offset: number) => {
    const [command = '', ...args] = rest.match(new RegExp(WORD, 'g')) ?? []
    // Nothing is generated any more.
    if (command === 'sync' || (tools.has(command) && args[0] === 'init')) return '\0'
    if (tools.has(command))
      return rest.trimStart().replace(command, renamed.get(command) ?? command)
    if (command !== 'check') throw refuse(`no stock tool does the work of \`${call}\``)

    const flags = args.filter((arg) => arg.startsWith('-'))
    const odd = flags.find((flag) => !['--fix', '--no-cache'].includes(flag))
    if (odd !== undefined) throw refuse(`the stock tools do not share the flag ${odd}`)
    const paths = args.filter((arg) => !flags.includes(arg))
    const commands = [...tools.values()].flatMap(
      (one) => one?.(paths, flags.includes('--fix')) ?? [],
    )
    const after = bare.slice(offset + call.length)
    if (commands.length === 0) throw refuse('no tool is configured')
    const isAlone =
      STARTS_COMMAND.test(bare.slice(0, offset)) && /^\s*($|&&|\|\||[;)#])/.test(after)
    if (!isAlone && commands.length > 1) throw refuse('`check` cannot become several commands')
    return commands.join(' && ')
  })
  if (rewritten === bare) return script
  const rest = DROPPED.reduce((text, pattern) => text.replace(pattern, ''), rewritten)
  if (rest.trim() === '\0') return undefined
  if (rest.includes('\0')) throw refuse('a call that generates files cannot simply be left out')
  return rest
}
