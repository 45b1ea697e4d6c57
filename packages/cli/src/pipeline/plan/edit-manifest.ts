import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { isRecord, type Change } from '@configurator/core'
import { parse, parseTree, type Node } from 'jsonc-parser'

interface Style {
  readonly text: string
  /** One level of indentation. */
  readonly step: string
  readonly eol: string
}

const SORTED = /^(?:\w+D|d)ependencies$|^overrides$|^resolutions$/

/** The change that gives an existing package.json this data, in the encoding that it has. */
export function manifestChange(file: string, manifest: object): Change {
  const { text, encode } = decodeReversibly(readFileSync(file))
  return { action: 'write', file, text: editManifest(text, manifest), ...(encode && { encode }) }
}

/**
 * The text of a package.json with this data. What is unchanged stays letter for letter and in its
 * place. A new key goes last, or among dependencies that are sorted, where it belongs.
 */
export function editManifest(text: string, manifest: object): string {
  const root = parseTree(text.replace(/^\uFEFF/, ' '))
  const step = /^([ \t]+)"/m.exec(text)?.[1] ?? '  '
  const style = { text, step, eol: /\r\n?|\n/.exec(text)?.[0] ?? '\n' }
  if (!root) return `${fresh(manifest, style, '')}${style.eol}`
  const edited = render(root, manifest, style, '', '')
  return text.slice(0, root.offset) + edited + text.slice(endOf(root))
}

/** `indent` is that of the line on which the value starts, or undefined within a one-line object. */
function render(
  node: Node,
  value: unknown,
  style: Style,
  indent: string | undefined,
  key: string,
): string {
  const { text } = style
  const written = text.slice(node.offset, endOf(node))
  // The data was read as UTF-8, whatever the file's code page.
  const readings = [written, Buffer.from(written, 'latin1').toString()]
  if (readings.some((one) => isDeepStrictEqual(parse(one), value))) return written
  const members = node.type === 'object' ? (node.children ?? []) : []
  const [first, last] = [members[0], members.at(-1)]
  if (!first || !last || !isRecord(value) || Object.keys(value).length === 0)
    return fresh(value, style, indent)

  const lead = text.slice(node.offset + 1, first.offset)
  const inner = /[\r\n]([ \t]*)$/.exec(lead)?.[1]
  const usualGap = inner === undefined ? lead : style.eol + inner
  const colon = text.slice(endOf(nameOf(first)), valueOf(first).offset)
  const byName = new Map(members.map((member) => [nameOf(member).value as string, member]))
  const parts = keysInOrder([...byName.keys()], value, SORTED.test(key)).map((name, index) => {
    const member = byName.get(name)
    const ownGap =
      member &&
      member !== first &&
      text.slice(text.lastIndexOf(',', member.offset) + 1, member.offset)
    const gap = index === 0 ? lead : typeof ownGap === 'string' ? ownGap : usualGap
    if (!member) return gap + JSON.stringify(name) + colon + fresh(value[name], style, inner)
    const head = text.slice(member.offset, valueOf(member).offset)
    return gap + head + render(valueOf(member), value[name], style, inner, name)
  })
  return `{${parts.join(',')}${text.slice(endOf(last), endOf(node))}`
}

function keysInOrder(old: string[], value: Record<string, unknown>, sorts: boolean): string[] {
  const wanted = Object.keys(value).filter((name) => value[name] !== undefined)
  const kept = old.filter((name) => wanted.includes(name))
  const all = [...kept, ...wanted.filter((name) => !old.includes(name))]
  // npm sorts by locale, and the other package managers by code unit.
  const orders = [(a: string, b: string) => a.localeCompare(b, 'en'), undefined]
  for (const order of sorts ? orders : [])
    if (isDeepStrictEqual(old.toSorted(order), old)) return all.sort(order)
  return all
}

function fresh(value: unknown, { step, eol }: Style, indent: string | undefined): string {
  if (indent === undefined) return JSON.stringify(value)
  return JSON.stringify(value, null, step).replaceAll('\n', eol + indent)
}

const endOf = (node: Node): number => node.offset + node.length
const nameOf = (member: Node): Node => member.children?.[0] ?? member
const valueOf = (member: Node): Node => member.children?.[1] ?? member

/** The byte-order mark stays in the text. Latin-1 gives back the bytes of any legacy code page. */
function decodeReversibly(bytes: Buffer): { text: string; encode?: (text: string) => Buffer } {
  const [a, b] = bytes
  if ((a === 0xff && b === 0xfe) || b === 0)
    return { text: bytes.toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le') }
  if ((a === 0xfe && b === 0xff) || a === 0) {
    const text = bytes.swap16().toString('utf16le')
    return { text, encode: (edited) => Buffer.from(edited, 'utf16le').swap16() }
  }
  if (isUtf8(bytes)) return { text: bytes.toString() }
  return { text: bytes.toString('latin1'), encode: (text) => Buffer.from(text, 'latin1') }
}
