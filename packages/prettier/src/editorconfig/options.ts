import type { Assignment } from '../config/settings.ts'
import type { Section } from './section.ts'

/** The properties that Prettier reads. Those of one group decide their options together. */
export const PROPERTY_GROUPS = [
  ['indent_style', 'indent_size', 'tab_width'],
  ['max_line_length'],
  ['quote_type'],
  ['end_of_line'],
]

const count = (value: unknown): unknown =>
  Number.isSafeInteger(value) && Number(value) > 0 ? value : undefined

const either = (yes: string, no: string) => (value: unknown) =>
  value === yes ? true : value === no ? false : undefined

/**
 * Mirrors the defaults of the EditorConfig specification, then Prettier's `editorConfigToPrettier`.
 * @param sectionFor the section that has the last word on a property
 */
export function toOptions(
  sectionFor: (property: string) => Section | undefined,
): [string, Assignment][] {
  const get = (property: string): Assignment | undefined => {
    const section = sectionFor(property)
    return section && { value: section.properties[property], source: section.source }
  }
  const options: [string, Assignment][] = []
  const set = (
    key: string,
    from: Assignment | undefined,
    convert: (value: unknown) => unknown,
  ): void => {
    const value = from && convert(from.value)
    if (from && value !== undefined) options.push([key, { value, source: from.source }])
  }

  const style = get('indent_style')
  const tabWidth = get('tab_width')
  const written = get('indent_size')
  const size = written?.value === 'tab' ? (tabWidth ?? written) : written
  const spaces = style?.value === 'space'
  set('useTabs', size?.value === 'tab' && !spaces ? size : style, either('tab', 'space'))
  set('tabWidth', spaces && count(size?.value) ? size : (tabWidth ?? size), count)
  set('printWidth', get('max_line_length'), (value) => (value === 'off' ? Infinity : count(value)))
  set('singleQuote', get('quote_type'), either('single', 'double'))
  set('endOfLine', get('end_of_line'), (value) => ['lf', 'cr', 'crlf'].find((end) => end === value))
  return options
}
