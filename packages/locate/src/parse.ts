import { basename, extname } from 'node:path'
import { decode } from './decode.ts'
import { LocateError, messageOf } from './errors.ts'
import { adopt, after, type Eventual } from './eventual.ts'
import { loadModule } from './modules.ts'
import type { Parsed } from './parsed.ts'

/** Turns a file's decoded text into its value, or a promise of it. */
export type Parser = (text: string, path: string) => unknown

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    const reason = text.trim() === '' ? 'the file is empty.' : messageOf(cause)
    throw new LocateError('SYNTAX_ERROR', path, `Not valid JSON: ${reason}`, { cause })
  }
}

function dispatch(path: string, text: string, loaders: Loaders, sync: boolean): Eventual<Parsed> {
  const extension = extname(path)
  const custom = loaders.get(basename(path)) ?? loaders.get(extension)
  if (custom) return after(adopt(custom(text, path), sync, path), (value) => ({ value }))
  if (extension === '.json' || extension === '') return { value: parseJson(text, path) }
  if (['.js', '.cjs', '.mjs'].includes(extension)) return loadModule(path, text, sync)
  throw new LocateError('NO_LOADER', path, `Add a loader for "${extension}" to \`loaders\`.`)
}

export type Loaders = ReadonlyMap<string, Parser>

/** @throws `SYNTAX_ERROR`, `NO_LOADER`, `LOAD_FAILED`, `ASYNC_ONLY` */
export function parse(
  path: string,
  bytes: Buffer,
  loaders: Loaders,
  sync: boolean,
): Eventual<Parsed> {
  function fail(cause: unknown): never {
    if (cause instanceof LocateError) throw cause
    throw new LocateError('LOAD_FAILED', path, `Cannot load it: ${messageOf(cause)}`, { cause })
  }
  try {
    const parsed = dispatch(path, decode(bytes), loaders, sync)
    return parsed instanceof Promise ? parsed.catch(fail) : parsed
  } catch (error) {
    return fail(error)
  }
}
