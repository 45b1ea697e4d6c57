// Stock Prettier cannot be shown a preset's .editorconfig, and any option of a config beats the
// project's. So the whole cascade is written as overrides, to go beneath all the others.
import { join } from 'node:path'
import type { Resolver } from '@configurator/core'
import { oldDefaults } from '../old-defaults.ts'
import { both, rebase, type Block, type Condition } from '../pointer/conditions.ts'
import { EDITORCONFIG, presetEditorconfigs, readEditorconfig, sectionsOver } from './cascade.ts'
import { PROPERTY_GROUPS, toOptions } from './options.ts'
import type { Section } from './section.ts'

const DEFAULTS = {
  useTabs: false,
  tabWidth: 2,
  printWidth: 80,
  singleQuote: false,
  endOfLine: 'lf',
}

/** For each property of a group, the index of the last matching section that sets it, or -1. */
type Choice = readonly number[]

/**
 * @param dirs a directory, then those of its project beneath it that may have an .editorconfig
 * @param root the directory of the config that is being written
 */
export async function editorconfigBlocks(
  resolver: Resolver,
  [dir, ...below]: readonly [string, ...string[]],
  root: string,
): Promise<Block[]> {
  const manifest = join(dir, 'package.json')
  if (presetEditorconfigs(resolver, manifest).length === 0) return []
  const sections = [...(await sectionsOver(resolver, dir))]
  // Beneath a `root = true` the presets have no say, and stock Prettier is right by itself.
  const none: string[] = []
  for (const inner of below) {
    if ((await readEditorconfig(resolver, join(inner, EDITORCONFIG))).isRoot)
      none.push(...rebase('**/*', inner, root))
    else sections.push(...(await sectionsOver(resolver, inner)).filter((one) => one.dir === inner))
  }
  const defaults: Record<string, unknown> = { ...DEFAULTS, ...oldDefaults(resolver, manifest) }

  return PROPERTY_GROUPS.flatMap((group) => {
    if (!sections.some((one) => one.isPreset && group.some((key) => key in one.properties)))
      return []
    const outcomes = choicesFor(group, sections).map((choice) => ({
      choice,
      options: toOptions((property) => sections[choice[group.indexOf(property)] ?? -1]),
    }))
    return outcomes.flatMap(({ choice, options }): Block[] => {
      // An override cannot take back what an earlier one has set, as `unset` does.
      const reset = outcomes
        .filter((other) => other.choice.every((index, at) => index <= (choice[at] ?? -1)))
        .flatMap((other) => other.options.map(([key]) => [key, defaults[key]] as const))
      if (reset.length === 0) return []
      const values = options.map(([key, { value }]) => [key, value] as const)
      return sections
        .filter((_, index) => choice.includes(index))
        .map((section) => globsOf(section).flatMap((glob) => rebase(glob, section.dir, root)))
        .reduce<Condition[]>(
          (sofar, globs) =>
            sofar.flatMap((one) => globs.map((glob) => both(one, { all: [glob], none: [] }))),
          [{ all: [], none }],
        )
        .map((condition) => ({ condition, options: Object.fromEntries([...reset, ...values]) }))
    })
  })
}

/** In ascending order, so that of the choices whose sections all match a file, the last is the true one. */
function choicesFor(group: readonly string[], sections: readonly Section[]): Choice[] {
  const sets = (index: number, property: string): boolean =>
    property in (sections[index]?.properties ?? {})
  let choices: Choice[] = [[]]
  for (const property of group) {
    const indices = [-1, ...[...sections.keys()].filter((index) => sets(index, property))]
    choices = choices.flatMap((choice) => indices.map((index) => [...choice, index]))
  }
  // A section that matches brings all of its properties.
  return choices.filter((choice) =>
    choice.every((index) =>
      group.every((property, at) => !sets(index, property) || index <= (choice[at] ?? -1)),
    ),
  )
}

/** A section's glob in the dialect of overrides, which have no numeric ranges and no `a**b`. */
function globsOf({ name, globs }: Section): string[] {
  // The usual `*.{js,ts}` stays whole, as each alternative would multiply the overrides.
  if (/^[\w.-]*\*?[\w.-]*(?:\{[\w.-]+(?:,[\w.-]+)+\})?$/.test(name) && !name.includes('..'))
    return [`**/${name}`]
  const translated = globs.map((glob) =>
    glob
      .split('/')
      .map((segment) => (segment === '**' ? segment : segment.replace(/\*+/g, '*')))
      .filter((segment, index, all) => segment !== '**' || all[index + 1] !== '**')
      .join('/')
      .replace(/\/\*\*$/, '/**/*')
      .replace(/\\.|[?*+@!]\([^)]*\)|\[!|[(){}|"]/g, (text) =>
        text === '[!' ? '[^' : text.length > 1 ? text : `\\${text}`,
      ),
  )
  return [...new Set(translated)]
}
