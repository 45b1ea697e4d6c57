import { isUtf8 } from 'node:buffer'
import { isConfiguratorError, isRecord, summaryOf } from '@configurator/core'
import type { LintResult, Methods } from '../engine/messages.ts'
import { tooLarge } from '../too-large.ts'
import { isMethod, problemWith } from './params.ts'

const CODES = {
  parse: -32700,
  request: -32600,
  method: -32601,
  params: -32602,
  internal: -32603,
  ours: -32000,
}

type Id = string | number | null

/**
 * The JSON-RPC 2.0 response to one line, or `undefined` where none is due. It never rejects.
 * @param line `undefined` for a line that was too long to read
 */
export async function respond(
  methods: Methods,
  line: Buffer | undefined,
): Promise<object | undefined> {
  if (!line) return failure(null, CODES.request, tooLarge())
  // Decoding would put U+FFFD in the text, and formatting would hand that back to be saved.
  if (!isUtf8(line)) return failure(null, CODES.parse, 'The message is not UTF-8.')
  const text = line.toString().trim()
  if (text === '') return undefined
  let message: unknown
  try {
    message = JSON.parse(text)
  } catch (error) {
    return failure(null, CODES.parse, `The message is not JSON: ${summaryOf(error)}`)
  }
  if (!Array.isArray(message) || message.length === 0) return respondTo(methods, message)
  const responses = (await Promise.all(message.map((entry) => respondTo(methods, entry)))).filter(
    Boolean,
  )
  return responses.length > 0 ? responses : undefined
}

async function respondTo(methods: Methods, message: unknown): Promise<object | undefined> {
  const { jsonrpc, id, method, params } = isRecord(message) ? message : {}
  const hasId = id === null || typeof id === 'string' || typeof id === 'number'
  if (jsonrpc !== '2.0' || typeof method !== 'string' || (!hasId && id !== undefined)) {
    return failure(
      hasId ? id : null,
      CODES.request,
      'A request is { "jsonrpc": "2.0", "id", "method", "params" }.',
    )
  }
  // No method changes anything, so a notification has nothing to do.
  if (!hasId) return undefined
  if (!isMethod(method))
    return failure(id, CODES.method, `There is no method "${method}": use format, lint or resolve.`)
  const problem = problemWith(method, params)
  if (problem !== undefined) return failure(id, CODES.params, problem)
  try {
    const result = await methods[method](params as { filePath: string; text: string })
    return { jsonrpc, id, result: 'messages' in result ? withStockMessages(result) : result }
  } catch (error) {
    return failure(id, isConfiguratorError(error) ? CODES.ours : CODES.internal, error)
  }
}

/** The protocol promises ESLint's messages as they are, so only those of other tools name theirs. */
function withStockMessages(result: LintResult): LintResult {
  const messages = result.messages.map(({ tool, ...message }) =>
    tool === undefined || tool === 'eslint' ? message : { ...message, tool },
  )
  return { ...result, messages }
}

function failure(id: Id, code: number, reason: unknown): object {
  const error = isConfiguratorError(reason)
    ? {
        code,
        message: reason.message,
        data: { code: reason.code, file: reason.file, line: reason.line, fix: reason.fix },
      }
    : { code, message: summaryOf(reason) }
  return { jsonrpc: '2.0', id, error }
}
