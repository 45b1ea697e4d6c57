// Loaded first in the worker thread of another tool's plugin, such as eslint-plugin-prettier. Its
// `import 'prettier'` then gives the same Prettier, with the look-ups of the drop-in.
import Module, { type ResolveFnOutput, type ResolveHook } from 'node:module'

/** The bundler puts every chunk beside the entry points. */
const DROP_IN = new URL('drop-in.js', import.meta.url).href
const AS_HOOKS = '?hooks'

function redirect(specifier: string, found: ResolveFnOutput): ResolveFnOutput {
  // Prettier 2 has another entry, and reads no preset on any route.
  if (specifier !== 'prettier' || !found.url.endsWith('/index.mjs')) return found
  const stock = JSON.stringify(found.url)
  const source = `
    import { wrap } from ${JSON.stringify(DROP_IN)}
    import * as stock from ${stock}
    const ours = wrap(stock)
    export * from ${stock}
    export const { resolveConfig, resolveConfigFile, getFileInfo, clearConfigCache } = ours
    export default { ...stock.default, ...ours }`
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, format: 'module' }
}

export const resolve: ResolveHook = async (specifier, context, next) =>
  redirect(specifier, await next(specifier, context))

type Next = (specifier: string, context: object) => ResolveFnOutput
const { registerHooks } = Module as { registerHooks?: (hooks: object) => unknown }

// `register` is all that Node.js 20 has. It loads this module again, in a thread for hooks.
if (registerHooks && !process.versions.pnp) {
  registerHooks({
    resolve: (specifier: string, context: object, next: Next) =>
      redirect(specifier, next(specifier, context)),
  })
} else if (!import.meta.url.endsWith(AS_HOOKS)) Module.register(import.meta.url + AS_HOOKS)
