import { basename, join, resolve } from 'node:path'
import { isRecord, posixRelative, type Manifest } from '@configurator/core'
import {
  applyEdits,
  shellWord,
  type Edit,
  type ExtractResult,
  type ToolCall,
} from '@configurator/core/kit'
import type { Draft } from '../pipeline/plan/draft.ts'

const WORD = /\d?[<>]+&?\s*[^\s&|;]+|(?:"[^"]*"|'[^']*'|\$\([^)]*\)|[^\s&|;<>()"'])+|[&|;()]+/g
/** What may stand before a tool's name in a command that runs it. */
const RUNS = /=|^-|^(?:npx|bunx|pnpm|yarn|bun|exec|env|cross-env|xargs|node|time|configurator)$/

interface Word extends Edit {
  readonly value: string
}

function commandsIn(script: string): Word[][] {
  const commands: Word[][] = [[]]
  for (const { 0: text, index: start } of script.matchAll(WORD)) {
    const value = text.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')
    if (/^[&|;()]/.test(text)) commands.push([])
    else if (!/^\d?[<>]/.test(text))
      commands.at(-1)?.push({ text, value, start, end: start + text.length })
  }
  return commands
}

/** The arguments with which a command runs a tool, if it does. */
function argumentsFor(tool: string, words: readonly Word[]): Word[] | undefined {
  const index = words.findIndex(({ value }) => !RUNS.test(value))
  return basename(words[index]?.value ?? '') === tool ? words.slice(index + 1) : undefined
}

export function scriptsOf({ scripts }: Manifest = {}): [name: string, script: string][] {
  return Object.entries(isRecord(scripts) ? scripts : {}).map(([name, one]) => [name, String(one)])
}

/** How a package's scripts call a tool. What lint-staged gives it widens their scope. */
export function callsOf(manifest: Manifest | undefined, tool: string): ToolCall[] {
  const callsIn = (script: string): ToolCall[] =>
    commandsIn(script).flatMap((words) => {
      const args = argumentsFor(tool, words)?.map(({ value }) => value)
      return args ? [{ args, script }] : []
    })
  const calls = scriptsOf(manifest).flatMap(([, script]) => callsIn(script))
  const staged = manifest?.['lint-staged']
  const onCommit = Object.entries(isRecord(staged) ? staged : {}).flatMap(([glob, commands]) =>
    [commands]
      .flat()
      .flatMap((command) => callsIn(String(command)))
      .map((call) => ({ ...call, args: [...call.args, glob.includes('/') ? glob : `**/${glob}`] })),
  )
  return calls.length > 0 ? [...calls, ...onCommit] : []
}

/**
 * Rewrites what a package's scripts say of files that move.
 * @param gone the new place of each file that is no longer where it was
 */
export function rewriteScripts(
  draft: Draft,
  dir: string,
  extractions: readonly (readonly [tool: string, extraction: ExtractResult])[],
  gone: ReadonlyMap<string, string>,
): void {
  const pathTo = (file: string): string => shellWord(posixRelative(dir, file))
  function editsOf(words: readonly Word[]): Edit[] {
    const called = extractions.filter(([tool]) => argumentsFor(tool, words))
    const flags = called.flatMap(([, extraction]) => extraction.flags)
    return words.flatMap((word, index): Edit[] => {
      const [, joined, path = word.value] = /^(-[\w-]+)=(.*)/s.exec(word.value) ?? []
      const file = resolve(dir, path)
      const name = joined ?? words[index - 1]?.value ?? ''
      const flag = flags.find((one) => one.file === file && one.names.includes(name))
      const to = flag ? flag.to : gone.get(file)
      if (to === file || (!flag && to === undefined)) return []
      // A linter would now say that the file is ignored.
      const isOperand = !flag && called.length > 0 && joined === undefined && words.length > 2
      if (to !== undefined && !isOperand)
        return [{ ...word, text: (joined === undefined ? '' : `${joined}=`) + pathTo(to) }]
      const before = words[index - (flag && joined === undefined ? 2 : 1)]
      return [{ start: before?.end ?? word.start, end: word.end, text: '' }]
    })
  }
  function rewrite(holder: unknown, label: string): void {
    for (const [key, value] of Object.entries(holder ?? {}) as [string, unknown][]) {
      if (Array.isArray(value)) rewrite(value, label)
      if (typeof value !== 'string') continue
      const script = applyEdits(value, commandsIn(value).flatMap(editsOf))
      if (script === value) continue
      Reflect.set(holder as object, key, script)
      const place = dir === draft.dir ? '' : ` in ${draft.shown(join(dir, 'package.json'))}`
      draft.step(`change ${label} \`${value}\` to \`${script}\`${place}`)
    }
  }
  const manifest = draft.manifest(dir)
  rewrite(manifest.scripts, 'the script')
  rewrite(manifest['lint-staged'], 'the lint-staged command')
}
