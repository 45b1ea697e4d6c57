import { join } from 'node:path'
import { Resolver } from '@configurator/core'
import { flowConfigOf } from '@configurator/flow'
import { expect, test } from 'vitest'
import { tree, write } from '../../support/tree.js'
import { picker, randomEntries, ROUNDS, SEED, textOf } from './random-config.js'
import { plainFlow, project } from './support.js'
import { mergeLayers } from '../../../packages/flow/src/merge/merge.ts'
import { modernize } from '../../../packages/flow/src/merge/modernize.ts'
import { parseFlowconfig, printFlowconfig } from '../../../packages/flow/src/parse.ts'
import { printSettings, SECTIONS, settingsOf } from '../../../packages/flow/src/setting.ts'

const read = (text) => settingsOf(parseFlowconfig(text, 'f'))
const ignore = () => undefined

/** `ls` is the cheapest command that compiles the patterns too: `config check` does not. */
async function refusalOf(dir, text) {
  const { code, stderr } = await plainFlow(write(dir, { '.flowconfig': text }), ['ls'])
  return code === 0 ? undefined : stderr
}

/** Drops the line that Flow objects to, until it has no objection. */
async function acceptedConfig(dir, pick) {
  let lines = textOf(randomEntries(pick, 22)).split('\n')
  for (let refusal; (refusal = await refusalOf(dir, lines.join('\n'))) !== undefined;) {
    const line = Number(/flowconfig:(\d+)/.exec(refusal)?.[1])
    if (!(line > 0)) return acceptedConfig(dir, pick)
    lines = lines.toSpliced(line - 1, 1)
  }
  return lines.join('\n')
}

function merged(dir, lower, higher) {
  write(dir, { 'node_modules/p/config/.flowconfig': lower, '.flowconfig': higher })
  const warnings = []
  const resolver = new Resolver({ onWarning: (message) => warnings.push(message) })
  return { text: flowConfigOf(resolver, join(dir, 'a.js')).text, warnings }
}

test('any text prints back as it was, and is either merged or refused at a line', () => {
  const pieces = [
    ...'[]=#;\'" \t\r\n\n\n\0!()\\/.*$^|{}%,💩é\uFEFF\u2028',
    ...['\uD800', '\r\n', '->', '\\(', '\\)', '\\|', '.*', '<PROJECT_ROOT>', 'glob:', '(t=on)'],
    ...['all', 'all=off', 'sketchy-null=', '__proto__=', 't=1% on', 'module.file_ext='],
    ...SECTIONS.map((name) => `\n[${name}]\n`),
  ]
  const pick = picker(SEED)
  const outcomes = new Set()
  for (let round = 0; round < 3000 * ROUNDS; round++) {
    const body = Array.from({ length: pick([1, 3, 8, 30]) }, () => pick(pieces)).join('')
    const text = pick(['', `[${pick(SECTIONS)}]\n`]) + body
    expect(printFlowconfig(parseFlowconfig(text, 'f'))).toBe(text)
    try {
      const layer = read(text).flatMap((setting) => modernize(setting, ignore))
      printSettings(mergeLayers([layer, layer], ignore))
      outcomes.add('merged')
    } catch (error) {
      const expected = { code: 'CONFIG_INVALID', file: 'f', line: expect.any(Number) }
      expect(error, JSON.stringify(text)).toMatchObject(expected)
      outcomes.add('refused')
    }
  }
  expect(outcomes).toEqual(new Set(['merged', 'refused']))
})

test('printed settings read back as the same settings', () => {
  const pick = picker(SEED)
  const meaningOf = (settings) =>
    SECTIONS.map((name) =>
      settings
        .filter(({ section }) => section === name)
        .map(({ key, value, when }) => [key, value, when]),
    )
  for (let round = 0; round < 300 * ROUNDS; round++) {
    const settings = read(textOf(randomEntries(pick, 20)))
    expect(meaningOf(read(printSettings(settings)))).toEqual(meaningOf(settings))
  }
})

test('Flow accepts the merge of any two configs that it accepts', async () => {
  const pick = picker(SEED)
  const [bench, dir] = [tree({}), project({ 'libs/a.js': '' }, { 'libs/b.js': '' })]
  for (let round = 0; round < ROUNDS; round++) {
    const configs = []
    while (configs.length < 11) configs.push(await acceptedConfig(bench, pick))
    for (const lower of configs) {
      for (const higher of configs) {
        const { text } = merged(dir, lower, higher)
        expect(await refusalOf(bench, text), [lower, higher, text].join('\n---\n')).toBeUndefined()
      }
    }
  }
})

const TRIAL = '[rollouts]\nt=50% on, 50% off\n'

test.each([
  [
    'an option over a conditional one',
    `${TRIAL}[options]\n(t=on) all=true`,
    '[options]\nall=false',
    '(t=on) all=false\n(t=off) all=false\n',
  ],
  [
    'a conditional option over a plain one',
    '[options]\nall=true',
    `${TRIAL}[options]\n(t=off) all=false`,
    '(t=on) all=true\n(t=off) all=false\n',
  ],
  [
    'a conditional `all`',
    '[lints]\nunclear-type=warn',
    `${TRIAL}[lints]\n(t=on) all=warn`,
    '[lints]\n(t=on) all=warn\n(t=off) unclear-type=warn\n',
  ],
  [
    'a rollout that is defined anew',
    `${TRIAL}[ignore]\n(t=on) a\nb`,
    '[rollouts]\nt=100% new',
    '[ignore]\nb\n',
  ],
  ['a conditional regular expression', `${TRIAL}[ignore]\n(t=on) .*/a/.*`, '', '(t=on) **/a/**\n'],
])('rollouts: %s', async (_, lower, higher, expected) => {
  const { text, warnings } = merged(project({}), lower, higher)
  expect(text).toContain(expected)
  expect(warnings).toEqual([])
  expect(await refusalOf(tree({}), text)).toBeUndefined()
})

test('an option that two rollouts set follows the higher, with a warning', () => {
  const higher = '[rollouts]\nu=100% on\n[options]\n(u=on) all=false'
  const { text, warnings } = merged(project({}), `${TRIAL}[options]\n(t=on) all=true`, higher)
  expect(text).toMatch(/\[options]\n\(u=on\) all=false\n$/)
  expect(warnings).toEqual([expect.stringMatching(/flowconfig:4: .*two rollouts/)])
})

const PROJECTS = 'experimental.projects'
const PLATFORM = 'experimental.multi_platform.extension'

test.each([
  [`${PROJECTS}=web`, `${PROJECTS}_path_mapping='a' -> 'default'`],
  [`${PROJECTS}=web`, `${PROJECTS}_path_mapping='a' -> 'web'`],
  [`${PLATFORM}s=.ios`, `${PLATFORM}_group_mapping='native' -> 'ios'`],
])('with %s below it, Flow knows the names in %s', async (lower, higher) => {
  const { text } = merged(project({}), `[options]\n${lower}`, `[options]\n${higher}`)
  expect(await refusalOf(tree({}), text)).toBeUndefined()
})
