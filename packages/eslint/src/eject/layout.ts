import { basename } from 'node:path'
import {
  Code,
  isRecord,
  packageOf,
  posixRelative,
  type EjectRequest,
  type ModuleWriter,
} from '@configurator/core'
import type { Element } from './element.ts'
import { withoutOverridden } from './overridden.ts'

type Data = Record<string, unknown>

/** In the order in which people write them. An object with any other key is left as it is. */
const JOINED = ['plugins', 'languageOptions', 'linterOptions', 'settings', 'rules']

/** Objects of globals, lowest first. */
class Globals {
  readonly parts: readonly unknown[]
  constructor(...parts: unknown[]) {
    const all = parts.flatMap((part) => (part instanceof Globals ? part.parts : [part]))
    this.parts = all.filter((part, index) => all.lastIndexOf(part) === index)
  }
}

/**
 * The elements as a person would write them: one object for what a file sets for all paths, and a
 * comment that names each file.
 * @throws `EJECT_UNSUPPORTED`
 */
export function layOut(
  request: EjectRequest,
  writer: ModuleWriter,
  elements: readonly Element[],
  dir: string,
): string[] {
  const label = ({ source }: Element): string => labelOf(request, source, dir)
  const joined: Element[] = []
  for (const element of withoutOverridden(elements)) {
    const last = joined.at(-1)
    const value = last && label(last) === label(element) && join(last.value, element.value)
    if (value) joined[joined.length - 1] = { ...element, value }
    else joined.push(element)
  }
  const printed = joined.map((element) => ({ element, text: print(writer, element) }))
  // A config that is extended twice has its effect in the later place. Not so ignore patterns.
  const unique = printed.filter(
    ({ element, text }, index) =>
      element.value instanceof Code ||
      'ignores' in element.value ||
      printed.findLastIndex((one) => one.text === text) === index,
  )
  const labels = unique.map(({ element }) => label(element))
  return unique.map(({ element, text }, index) => {
    const isFirst = labels[index] !== labels[index - 1] && !(element.value instanceof Code)
    return (isFirst ? `\n// From ${labels[index]}\n` : '') + text
  })
}

function join(a: Data | Code, b: Data | Code): Data | undefined {
  if (a instanceof Code || b instanceof Code) return undefined
  if (Object.keys({ ...a, ...b }).some((key) => !JOINED.includes(key))) return undefined
  if (Object.keys(a).some((key) => key !== 'languageOptions' && key in b)) return undefined
  const [low, high] = [a.languageOptions, b.languageOptions] as (Data | undefined)[]
  if (low?.parser && high?.parser) return undefined
  const all: Data = { ...a, ...b }
  if (low && high) {
    const globals = low.globals && high.globals && new Globals(low.globals, high.globals)
    all.languageOptions = {
      ...merge({ ...low, globals: undefined }, high),
      ...(globals ? { globals } : low.globals ? { globals: low.globals } : {}),
    }
  }
  return Object.fromEntries(JOINED.filter((key) => key in all).map((key) => [key, all[key]]))
}

/** As ESLint merges `languageOptions`. */
function merge(low: Data, high: Data): Data {
  const entries = Object.entries({ ...low, ...high }).filter(([, value]) => value !== undefined)
  return Object.fromEntries(
    entries.map(([key, value]) => {
      const [a, b] = [low[key], high[key]]
      return [key, isRecord(a) && isRecord(b) ? merge(a, b) : value]
    }),
  )
}

function print(writer: ModuleWriter, { source, value, refer }: Element): string {
  return writer.print(value, source, (one, must) => {
    if (!(one instanceof Globals)) return refer(one, must)
    const parts = one.parts.map((part) => writer.print(part, source, refer))
    const isInlined = parts.filter((text) => text.startsWith('{')).length === 1
    const members = parts.map((text) =>
      isInlined && text.startsWith('{') ? text.slice(1, -1).trim() : `...${text}`,
    )
    return `{ ${members.filter(Boolean).join(', ')} }`
  })
}

function labelOf(
  { resolver, belongings: assets }: EjectRequest,
  source: string,
  dir: string,
): string {
  const label = assets.isSource(source)
    ? posixRelative(dir, source)
    : (packageOf(resolver.files, source)?.manifest.name ?? basename(source))
  return label.replace('@configurator/', '').replace(/\s/g, ' ')
}
