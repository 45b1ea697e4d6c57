/** An ASCII letter written as an escape, as any identifier may have it. */
const ESCAPED_LETTER = String.raw`\\u(?:00[4-7]|\{)`

const anyOf = (...names) => new RegExp(String.raw`\b(?:${names.join('|')})\b|${ESCAPED_LETTER}`)

/**
 * Rules that cost much on every file, each with patterns that a text must all match for the rule to
 * report anything. These are names that the rule has written into it. How a component is recognised,
 * which settings and comments can change, only ever narrows its findings.
 */
export const TRIGGERS = {
  // The last name of each entry in the rule's table, or for the add-ons the one before it.
  'react/no-deprecated': [
    anyOf(
      'addons',
      'componentWill(?:Mount|ReceiveProps|Update)',
      'createClass',
      'DOM',
      'findDOMNode',
      'getMeasurementsSummaryMap',
      'hydrate',
      'isValid(?:Class|Component)',
      'printDOM',
      'PropTypes',
      String.raw`render(?:(?:Component|To)\w*)?`,
      'transferPropsTo',
      'unmountComponentAtNode',
    ),
  ],
  'react/no-direct-mutation-state': [anyOf('this'), anyOf('state')],
  'react/no-find-dom-node': [anyOf('findDOMNode')],
  'react/no-is-mounted': [anyOf('isMounted')],
  'react/no-render-return-value': [anyOf('render')],
  'react/no-string-refs': [anyOf('refs?')],
  'react/require-render-return': [anyOf('render')],
}
