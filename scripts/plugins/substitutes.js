import { readFileSync } from 'node:fs'

const method = (name) =>
  `module.exports = (self, ...args) => Array.prototype.${name}.apply(self, args)`

/** Polyfills that take longer to load than the rules that use them, and that Node 20 has. */
const SOURCES = {
  'array-includes': method('includes'),
  'array.prototype.findlast': method('findLast'),
  'array.prototype.findlastindex': method('findLastIndex'),
  'array.prototype.flat': method('flat'),
  'array.prototype.flatmap': method('flatMap'),
  'array.prototype.tosorted': method('toSorted'),
  // The rules only ever iterate over the results, so arrays serve.
  'es-iterator-helpers/Iterator.from': 'module.exports = (items) => Array.from(items)',
  'es-iterator-helpers/Iterator.prototype.filter': method('filter'),
  'es-iterator-helpers/Iterator.prototype.forEach': method('forEach'),
  'es-iterator-helpers/Iterator.prototype.map': method('map'),
  'es-iterator-helpers/Iterator.prototype.some': method('some'),
  'object.assign': 'module.exports = Object.assign',
  'object.entries': 'module.exports = Object.entries',
  'object.fromentries': 'module.exports = Object.fromEntries',
  'object.values': 'module.exports = Object.values',
  'string.prototype.matchall': 'module.exports = (text, pattern) => String(text).matchAll(pattern)',
  'string.prototype.repeat': 'module.exports = (text, count) => String(text).repeat(count)',
  'string.prototype.trimend': 'module.exports = (text) => String(text).trimEnd()',
  // eslint-plugin-import loads the project's TypeScript to read one flag of tsconfig.json, and
  // carries on without it when the module is missing.
  typescript: `throw new Error('TypeScript is not available to this plugin')`,
}

/**
 * eslint-plugin-react's one way of printing. Where React is not installed, "detect" falls back on
 * the newest version, which is no news to someone who never asked for detection.
 */
const REACT_LOG = /eslint-plugin-react[\\/]lib[\\/]util[\\/]error\.js$/
const NOT_DETECTED = 'the "react" package is not installed'

/** An esbuild plugin that puts the sources above in place of the packages that they are named for. */
export const substitutes = {
  name: 'substitutes',
  setup(build) {
    build.onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      Object.hasOwn(SOURCES, path) ? { path, namespace: 'substitute' } : undefined,
    )
    build.onLoad({ filter: REACT_LOG }, ({ path }) => ({
      contents: `${readFileSync(path, 'utf8')}
        const print = module.exports
        module.exports = (message) => message.includes(${JSON.stringify(NOT_DETECTED)}) || print(message)`,
    }))
    build.onLoad({ filter: /./, namespace: 'substitute' }, ({ path }) => ({
      contents: SOURCES[path],
    }))
  },
}
