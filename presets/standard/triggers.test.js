import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fixupPluginRules } from '@eslint/compat'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'

const require = createRequire(import.meta.url)
const published = fixupPluginRules(require('eslint-plugin-react'))
const BUNDLES = { standard: require('./dist/react.cjs'), react: require('../react/dist/react.cjs') }

const lint = (react, rule, text, settings) =>
  new Linter().verify(text, {
    plugins: { react },
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    settings: { react: { version: '19', ...settings } },
    rules: { [`react/${rule}`]: 'error' },
  })

/** From the rule's own table, so that a name which a new release adds is tried too. */
const DEPRECATED = [
  ...readFileSync(require.resolve('eslint-plugin-react/lib/rules/no-deprecated.js'), 'utf8')
    .replaceAll(/\$\{pragma\}/g, 'React')
    .matchAll(/^ *deprecated(?:\[[`'](.+?)[`']\]|\.(\w+)) = /gm),
].map(([, member, method]) => member ?? `class A extends Component { ${method}() {} }`)

const CASES = [
  ...DEPRECATED.map((text) => ['no-deprecated', text]),
  ['no-deprecated', '/** @jsx h */ h.createClass({})'],
  ['no-deprecated', 'Own.PropTypes', { pragma: 'Own' }],
  ['no-deprecated', 'make({ componentWillMount() {} })', { createClass: 'make' }],
  ['no-deprecated', "import { hydrate } from 'react-dom'"],
  ['no-deprecated', String.raw`import { \u0068ydrate } from 'react-dom'`],
  ['no-deprecated', String.raw`const { find\u{44}OMNode } = require('react')`],
  ['no-direct-mutation-state', 'class A extends Component { m() { this.state.a = 1 } }'],
  ['no-direct-mutation-state', 'class A extends Component { m() { (this) /**/ [state].a++ } }'],
  ['no-direct-mutation-state', 'class A extends Component { #state; m() { this.#state.a = 1 } }'],
  [
    'no-direct-mutation-state',
    String.raw`class A extends Component { m() { this.st\u0061te.a++ } }`,
  ],
  ['no-direct-mutation-state', 'make({ m() { this.state.a = 1 } })', { createClass: 'make' }],
  ['no-find-dom-node', 'findDOMNode(a)'],
  ['no-is-mounted', 'a = { m() { this.isMounted() } }'],
  ['no-render-return-value', 'a = ReactDOM.render(b)'],
  ['no-string-refs', '<a ref="b" />'],
  ['no-string-refs', 'class A extends Component { m() { this.refs.a } }', { version: '17' }],
  ['require-render-return', 'class A extends React.PureComponent { render() {} }'],
  ['require-render-return', '/** @extends React.Component */\nclass A extends B { render() {} }'],
  ['require-render-return', '/** @jsx h */\nclass A extends h.Component { render = () => {} }'],
  ['require-render-return', String.raw`class A extends Component { \u{000072}ender() {} }`],
  ['require-render-return', 'make({ render() {} })', { createClass: 'make' }],
]

test.each(Object.keys(BUNDLES))('the %s preset finds what the published plugin finds', (preset) => {
  expect(DEPRECATED.length).toBeGreaterThan(30)
  for (const [rule, text, settings] of CASES) {
    const expected = lint(published, rule, text, settings)
    expect(
      expected.map(({ ruleId }) => ruleId),
      text,
    ).toContain(`react/${rule}`)
    expect(lint(BUNDLES[preset], rule, text, settings), text).toEqual(expected)
  }
})

test.each([...new Set(CASES.map(([rule]) => rule))])(
  '%s does not listen to a text that cannot trigger it',
  (name) => {
    const sourceCode = { text: 'class A extends React.Component { rendered = this.stated }' }
    for (const { rules } of Object.values(BUNDLES))
      expect(rules[name].create({ sourceCode })).toEqual({})
  },
)
