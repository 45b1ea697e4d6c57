import { inspect } from 'node:util'
import { ConfiguratorError, isConfiguratorError } from './errors.ts'

/** An error on its way to another thread or process. Cloning would lose its class and its fields. */
export type PackedError =
  string | Pick<ConfiguratorError, 'code' | 'problem' | 'fix' | 'file' | 'line'>

export function packError(error: unknown): PackedError {
  if (!isConfiguratorError(error)) return inspect(error)
  const { code, problem, fix, file, line } = error
  return { code, problem, fix, file, line }
}

export function unpackError(packed: PackedError): Error {
  if (typeof packed !== 'string') return new ConfiguratorError(packed.code, packed.problem, packed)
  return Object.assign(new Error(packed.split('\n', 1)[0]), { stack: packed })
}
