import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'jsonc-parser'
import { licences } from './licences.js'
import { substitutes } from './substitutes.js'
import { TRIGGERS } from './triggers.js'

/**
 * `rules` is a directory with one file per rule, named for it. `apart` lists large dependencies
 * of rarely used rules, which get files of their own so that Node need not read them.
 */
const PLUGINS = {
  flowtype: { name: 'eslint-plugin-ft-flow' },
  import: { name: 'eslint-plugin-import', rules: 'lib/rules' },
  'jsx-a11y': {
    name: 'eslint-plugin-jsx-a11y',
    rules: 'lib/rules',
    apart: ['axe-core', 'language-tags'],
  },
  n: { name: 'eslint-plugin-n', rules: 'lib/rules' },
  promise: { name: 'eslint-plugin-promise', rules: 'rules' },
  react: { name: 'eslint-plugin-react', rules: 'lib/rules' },
}

/** ESLint also looks up a rule that is off or only named in a comment. Neither may load it. */
const LAZY_RULE = `function lazy(load, triggers = []) {
  let rule
  const loaded = () => (rule ??= require('@eslint/compat').fixupRule(load().default ?? load()))
  const create = (context) =>
    triggers.every((pattern) => pattern.test(context.sourceCode.text)) ? loaded().create(context) : {}
  return { get meta() { return loaded().meta }, create }
}`

const quote = JSON.stringify

/**
 * The entries of a plugin whose rules are each loaded, and adapted to ESLint 10, on first use. Node
 * parses a whole file, so the rules that the preset does not name go in a second one. An entry has
 * to be a path that exists, and `source` is built in its place.
 */
function entriesOf({ prefix, name, rules, dir }, named) {
  const path = join(dir, 'package.json')
  const { version } = JSON.parse(readFileSync(path, 'utf8'))
  const meta = quote({ name, version })
  if (!rules) {
    const source = `const { rules } = require('@eslint/compat').fixupPluginRules(require(${quote(name)}))
      module.exports = { meta: ${meta}, rules }`
    return [{ output: prefix, path, source }]
  }
  const ids = readdirSync(join(dir, rules), { recursive: true })
    .filter((file) => file.endsWith('.js') && !/^(index\.js$|(lib|fix)[\\/])/.test(file))
    .sort()
    .map((file) => file.slice(0, -'.js'.length).replaceAll('\\', '/'))
  const isNamed = (id) => named.has(`${prefix}/${id}`)
  const loader = (id) => `() => require(${quote(join(dir, rules, `${id}.js`))})`
  const rest = `${prefix}-rest`
  const triggers = (id) => `[${TRIGGERS[`${prefix}/${id}`]?.join(', ') ?? ''}]`
  const member = (id) =>
    `${quote(id)}: lazy(${isNamed(id) ? loader(id) : `() => require('./${rest}.cjs')[${quote(id)}]()`}, ${triggers(id)})`
  const others = ids.filter((id) => !isNamed(id)).map((id) => `${quote(id)}: ${loader(id)}`)
  const source = `${LAZY_RULE}
    module.exports = { meta: ${meta}, rules: { ${ids.map(member).join(',\n')} } }`
  return [
    { output: prefix, path, source },
    { output: rest, path: join(dir, rules), source: `module.exports = { ${others.join(',\n')} }` },
  ]
}

/** Builds the generated sources, and leaves as they are the imports of one output by another. */
function generate(presetDir, entries, apart) {
  return {
    name: 'plugin-entries',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ kind, path, namespace }) => {
        if (apart.some(({ output }) => output === path))
          return { path: `./${path}.cjs`, external: true }
        if (namespace === 'plugin' && path.startsWith('./')) return { path, external: true }
        const entry = kind === 'entry-point' && entries.find((one) => one.path === resolve(path))
        return entry ? { path: entry.output, namespace: 'plugin' } : undefined
      })
      build.onLoad({ filter: /./, namespace: 'plugin' }, ({ path }) => ({
        contents: entries.find(({ output }) => output === path).source,
        resolveDir: presetDir,
      }))
    },
  }
}

/**
 * The tsup settings that write dist/<prefix>.cjs for each plugin. Installed as they are, these
 * plugins would bring peer ranges that stop at ESLint 9, and load every rule at start-up.
 */
export function bundlePlugins(configUrl, prefixes) {
  const presetDir = dirname(fileURLToPath(configUrl))
  const plugins = prefixes.map((prefix) => {
    const { name } = PLUGINS[prefix]
    // Not `resolve`: a plugin may keep its manifest out of its `exports`.
    const found = createRequire(configUrl)
      .resolve.paths(name)
      .map((dir) => join(dir, name))
      .find(existsSync)
    return { ...PLUGINS[prefix], prefix, dir: realpathSync(found) }
  })
  const { rules } = parse(readFileSync(join(presetDir, 'config/.eslintrc'), 'utf8'))
  const entries = plugins.flatMap((plugin) => entriesOf(plugin, new Set(Object.keys(rules))))
  const apart = plugins.flatMap(({ dir, apart = [] }) =>
    apart.map((output) => ({
      output,
      path: createRequire(join(dir, 'package.json')).resolve(output),
    })),
  )
  return {
    entry: Object.fromEntries([...entries, ...apart].map(({ output, path }) => [output, path])),
    format: 'cjs',
    target: 'node20.19',
    clean: true,
    minify: true,
    // publint guesses the format from the text, and misses the exports of a minified file.
    footer: { js: '0 && module.exports' },
    shims: true,
    noExternal: [/^typescript$/],
    esbuildPlugins: [generate(presetDir, entries, apart), substitutes, licences(presetDir)],
  }
}
