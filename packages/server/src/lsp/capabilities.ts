import {
  CodeActionKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type FileSystemWatcher,
  type ServerCapabilities,
} from 'vscode-languageserver/node'
import { FIX_ALL } from './actions.ts'
import { APPLY } from './commands.ts'

/** The usual names of configuration. They only bring a refresh forward: polling finds the rest. */
export const WATCHERS: FileSystemWatcher[] = [
  '**/{package.json,package.yaml,preset.json,eslint-suppressions.json,tsconfig*.json}',
  '**/{.eslintrc*,.eslintignore,eslint.config.*,.prettierrc*,prettier.config.*}',
  '**/{.gitignore,.editorconfig}',
].map((globPattern) => ({ globPattern }))

/** A client that pulls diagnostics would show them twice if they were pushed as well. */
export function pulls(client: ClientCapabilities): boolean {
  return client.textDocument?.diagnostic !== undefined
}

/** The form in which a client can take a fix, if any. */
export function actionForm(client: ClientCapabilities): 'literal' | 'command' | undefined {
  if (client.textDocument?.codeAction?.codeActionLiteralSupport) return 'literal'
  return client.workspace?.applyEdit ? 'command' : undefined
}

export function capabilitiesFor(client: ClientCapabilities): ServerCapabilities {
  const form = actionForm(client)
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    documentFormattingProvider: true,
    codeActionProvider:
      form === 'literal'
        ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] }
        : form === 'command',
    ...(form === 'command' && { executeCommandProvider: { commands: [APPLY] } }),
    ...(pulls(client) && {
      diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
    }),
  }
}
