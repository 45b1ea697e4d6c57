import Module from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'

interface CommonJsModule {
  filename: string
  paths: string[]
  exports: unknown
  _compile(text: string, file: string): void
}

const HOOKS = `
const sources = new Map()
export const initialize = ({ url, source }) => void sources.set(url, source)
export const load = (url, context, next) =>
  sources.has(url) ? { format: 'module', source: sources.get(url), shortCircuit: true } : next(url, context)
`

/**
 * Runs the decoded text of a module that Node.js would misread, in that module's place, so that its
 * imports and `import.meta` work. Loader hooks start a thread, which is why this is not the usual way.
 */
export async function importDecoded(
  file: string,
  text: string,
  revision: number,
  isModule: boolean,
): Promise<{ default?: unknown }> {
  if (isModule || (!file.endsWith('.cjs') && !isCommonJs(text))) {
    const url = `${pathToFileURL(file).href}?decoded=${revision}`
    const hooks = `data:text/javascript,${encodeURIComponent(HOOKS)}`
    Module.register(hooks, { data: { url, source: text } })
    return (await import(url)) as { default?: unknown }
  }
  const loader = Module as unknown as { _nodeModulePaths(dir: string): string[] }
  const module = new Module(file) as unknown as CommonJsModule
  module.filename = file
  module.paths = loader._nodeModulePaths(dirname(file))
  module._compile(text, file)
  return { default: module.exports }
}

/** As in Node.js, a `.js` file of no declared type is an ES module if it is no valid script. */
function isCommonJs(text: string): boolean {
  try {
    compileFunction(text)
    return true
  } catch (error) {
    if (error instanceof SyntaxError) return false
    throw error
  }
}
