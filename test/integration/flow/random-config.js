/** Random .flowconfig lines, most of which Flow accepts. `SEED` and `ROUNDS` widen a search. */
export const SEED = Number(process.env.SEED ?? 1)
export const ROUNDS = Number(process.env.ROUNDS ?? 1)

export function picker(seed) {
  let state = (seed * 7919) % 2147483647
  return (items) => items[(state = (state * 48271) % 2147483647) % items.length]
}

const words = (text) => text.split(/\s+/)
const BOOLEAN = ['true', 'false']
const MAPPERS = ["'^a$' -> 'b'", "'^a$' -> '<PROJECT_ROOT>/c #d'", "'^\\(.*\\)=;$'->'\\1'"]
const OPTIONS = Object.entries({
  all: BOOLEAN,
  enums: BOOLEAN,
  node_modules_errors: BOOLEAN,
  'files.implicitly_include_root': BOOLEAN,
  relay_integration: BOOLEAN,
  name: ['a', 'b c', 'x=y', ''],
  max_header_tokens: ['1', '20'],
  builtin_lib: ['default', 'core-only'],
  lazy_mode: BOOLEAN,
  'react.runtime': ['classic', 'automatic'],
  'module.system': ['node', 'haste'],
  'module.file_ext': ['.js', '.jsx', '.css', '.json', '.ios.js'],
  'module.name_mapper': MAPPERS,
  'module.name_mapper.extension': ["'css' -> 'a'", "'css' -> 'b'"],
  'module.missing_module_generators': MAPPERS,
  'module.declaration_dirnames': ['<PROJECT_ROOT>/@flowtyped', 'decls'],
  'module.system.node.main_field': ['main', 'browser'],
  'module.system.node.resolve_dirname': ['node_modules', 'lib'],
  'module.system.node.allow_root_relative': BOOLEAN,
  'module.system.node.root_relative_dirname': ['.', 'src'],
  'module.system.node.package_export_condition': ['import', 'node'],
  'module.system.haste.paths.excludes': ['.*/a/.*', '<PROJECT_ROOT>/b'],
  'relay_integration.excludes': ['.*/a/.*'],
  'experimental.multi_platform': BOOLEAN,
  'experimental.multi_platform.extensions': ['.ios', '.web', '.jsx'],
  'experimental.multi_platform.extension_group_mapping': ["'native' -> 'ios'", "'native' -> 'web'"],
  'experimental.projects': ['default', 'web'],
  'experimental.projects_path_mapping': ["'<PROJECT_ROOT>/a' -> 'default'", "'b' -> 'web'"],
  unsuppressable_error_codes: ['incompatible-type', 'prop-missing'],
}).flatMap(([key, values]) => values.map((value) => [key, value]))

const LINTS = words(`sketchy-null sketchy-null sketchy-null-bool sketchy-null-string
  sketchy-null-number sketchy-null-bigint sketchy-null-mixed sketchy-number sketchy-number-and
  deprecated-type deprecated-type-bool unclear-type untyped-import internal-type libdef-override
  ambiguous-object-type uninitialized-instance-property unused-promise nested-component`)
const GLOBS = words(`**/node_modules/** dist/** a.js libs/** {a,b}/*.js [ab]/x ../up/** **/*.test.js
  .*/dist/.* .* ** glob:x/** #no é/** ./x/** .*/\\(a\\|b\\)/.*`)

const LINES = {
  version: (pick) => pick(['>=0.328.0', '>=0.1.0 <9.0.0', '>0.300.0']),
  rollouts: (pick) =>
    `${pick(['t', 'u'])}=${pick(['100% on, 0% off', '0% on, 100% off', '50% on, 50% off', '100% new'])}`,
  include: (pick) => pick(['libs', './a', 'a/*/b', 'a/**/b', 'glob:a/**', '<PROJECT_ROOT>/a']),
  ignore: (pick) => pick(['', '', '!']) + pick(GLOBS),
  untyped: (pick) => pick(['', '', '!']) + pick(GLOBS),
  declarations: (pick) => pick(['', '!']) + pick(['.*/a/.*', '<PROJECT_ROOT>/b', '.*\\(c\\|d\\)']),
  libs: (pick) => pick(['libs', './libs', 'flow-typed', 'a b', 'x[1]', '<PROJECT_ROOT>/libs']),
  lints: (pick) => `${pick(['all', pick(LINTS), pick(LINTS)])}=${pick(['off', 'warn', 'error'])}`,
  strict: (pick) => pick(LINTS),
  options: (pick) => pick(OPTIONS).join(pick(['=', ' = '])),
}

/** Entries as `[section, line]`. Rollouts come first, as other lines refer to them. */
export function randomEntries(pick, count) {
  const entries = Array.from({ length: pick([0, 1, 2]) }, () => ['rollouts', LINES.rollouts(pick)])
  const conditions = entries.flatMap(([, line]) =>
    [...line.matchAll(/% (\w+)/g)].map(([, group]) => `(${line[0]}=${group}) `),
  )
  const sections = Object.keys(LINES).filter((name) => name !== 'rollouts')
  while (entries.length < count) {
    const section = pick([pick(sections), pick(['lints', 'options'])])
    const line = LINES[section](pick)
    // Flow does not judge a line while its group is off, and these need one another to be valid.
    const condition = line.startsWith('experimental.') ? '' : pick(['', pick(['', ...conditions])])
    entries.push([section, condition + line])
  }
  return entries
}

export function textOf(entries) {
  const linesOf = (name) => entries.flatMap(([section, line]) => (section === name ? line : []))
  const names = new Set(entries.map(([section]) => section))
  return [...names].map((name) => `[${name}]\n${linesOf(name).join('\n')}\n`).join('')
}
