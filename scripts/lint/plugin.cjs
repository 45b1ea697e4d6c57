// This repository's own ESLint rules. `import/no-cycle` would not do, as it skips imports of types.
const { readFileSync, statSync } = require('node:fs')
const { dirname, relative, resolve } = require('node:path')

/** By file, its imports and the status that it had when they were read. */
const known = new Map()

/** The relative imports of a text, in every form, each with the offset of its specifier. */
function importsIn(file, text) {
  const { importedFiles } = require('typescript').preProcessFile(text, true, true)
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ file: resolve(dirname(file), fileName), offset: pos }))
}

function importsOf(file) {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) return []
  const status = `${stats.size},${stats.mtimeMs}`
  if (known.get(file)?.status !== status)
    known.set(file, { status, imports: importsIn(file, readFileSync(file, 'utf8')) })
  return known.get(file).imports
}

/**
 * The shortest chain of imports from `start` to `target`, if there is one.
 * @param cleared files that are known not to lead to `target`. A search that fails adds to them.
 */
function chainTo(target, start, cleared) {
  const chains = new Map([[start, [start]]])
  for (const [file, chain] of chains) {
    if (file === target) return chain
    if (cleared.has(file)) continue
    for (const { file: next } of importsOf(file))
      if (!chains.has(next)) chains.set(next, [...chain, next])
  }
  for (const file of chains.keys()) cleared.add(file)
  return undefined
}

const noCycle = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'Import cycle: {{ chain }}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context
      const cleared = new Set()
      for (const { file, offset } of importsIn(filename, sourceCode.text)) {
        const found = chainTo(filename, file, cleared)
        if (!found) continue
        const names = [filename, ...found].map((one) => relative(dirname(filename), one))
        context.report({
          loc: sourceCode.getLocFromIndex(offset),
          messageId: 'cycle',
          data: { chain: names.join(' -> ') },
        })
      }
    },
  }),
}

module.exports = { rules: { 'no-cycle': noCycle } }
