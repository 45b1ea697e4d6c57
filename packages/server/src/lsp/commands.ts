import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type CodeAction,
  type Command,
  type ExecuteCommandParams,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import type { Snapshot } from './document.ts'

export const APPLY = 'configurator.applyFix'

interface Fix {
  readonly uri: string
  readonly version: number
  readonly edit: WorkspaceEdit | undefined
}

/** An action for a client that has no code action literals. */
export function asCommand({ title, edit }: CodeAction, { uri, version }: Snapshot): Command {
  return { title, command: APPLY, arguments: [{ uri, version, edit } satisfies Fix] }
}

/**
 * The edit that such a command stands for.
 * @throws {ResponseError} if it is none of ours, or was made for an older text
 */
export function editOfCommand(
  { command, arguments: args }: ExecuteCommandParams,
  versionOf: (uri: string) => number | undefined,
): WorkspaceEdit {
  const fix = args?.[0] as Fix | undefined
  if (command !== APPLY || !fix?.edit)
    throw new ResponseError(ErrorCodes.InvalidParams, 'This is not a command of a code action.')
  if (fix.version !== versionOf(fix.uri))
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed since.')
  return fix.edit
}
