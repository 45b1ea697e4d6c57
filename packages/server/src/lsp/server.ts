import type { Readable, Writable } from 'node:stream'
import { isConfiguratorError, summaryOf } from '@configurator/core'
import {
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type TextDocumentIdentifier,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Changes, Methods } from '../engine/messages.ts'
import { codeActions } from './actions.ts'
import { actionForm, capabilitiesFor, pulls, WATCHERS } from './capabilities.ts'
import { asCommand, editOfCommand } from './commands.ts'
import { connect } from './connect.ts'
import { diagnose } from './diagnostics.ts'
import { buffersOf, Snapshot } from './document.ts'
import { Lifecycle } from './lifecycle.ts'
import { Publisher } from './publisher.ts'

/** A pause in typing, after which the files that may use the edited one are linted again. */
const SETTLE_MS = 400

export function listen(
  methods: Methods & Partial<Changes>,
  input: Readable,
  output: Writable,
): void {
  const lifecycle = new Lifecycle()
  const connection = connect(input, output, lifecycle)
  const documents = new TextDocuments(TextDocument)
  let client: ClientCapabilities = {}
  const linter: Pick<Methods, 'lint'> = {
    lint: (params) => methods.lint(params, buffersOf(documents.all(), params.filePath)),
  }
  const log = (error: unknown): void => connection.console.error(summaryOf(error))

  /** Answers from the open document's present text, or with nothing. */
  async function using<T>(
    { uri }: TextDocumentIdentifier,
    answer: (snapshot: Snapshot) => Promise<T[]>,
  ): Promise<T[]> {
    const document = documents.get(uri)
    try {
      return document ? await answer(new Snapshot(document)) : []
    } catch (error) {
      const [message, data] = isConfiguratorError(error)
        ? [error.message, { code: error.code }]
        : [summaryOf(error)]
      throw new ResponseError(LSPErrorCodes.RequestFailed, message, data)
    }
  }

  async function publish(uri: string): Promise<void> {
    const version = documents.get(uri)?.version
    const diagnostics = await using({ uri }, (snapshot) => diagnose(linter, snapshot))
    // If it has changed since, it has been marked again.
    if (lifecycle.isRunning && version === documents.get(uri)?.version)
      await connection.sendDiagnostics({ uri, version, diagnostics })
  }
  const publisher = new Publisher((uri) => publish(uri).catch(log))

  /** What has changed may be a config, or a file whose types the others use. */
  function refresh(except?: string): void {
    if (!lifecycle.isRunning) return
    const others = documents.keys().filter((uri) => uri !== except)
    if (!pulls(client)) for (const uri of others) publisher.mark(uri)
    else if (client.workspace?.diagnostics?.refreshSupport)
      connection.languages.diagnostics.refresh().catch(log)
  }

  let edited: string | undefined
  let settling: NodeJS.Timeout | undefined
  function onEdit(uri: string): void {
    if (!pulls(client)) publisher.markFirst(uri)
    if (documents.keys().every((other) => other === uri)) return
    // Of two edits in quick succession, each may bear on the other's file.
    const except = settling && edited !== uri ? undefined : uri
    edited = except
    clearTimeout(settling)
    settling = setTimeout(() => {
      settling = undefined
      methods.isInterdependent?.().then((is) => is && refresh(except), log)
    }, SETTLE_MS)
  }

  connection.onInitialize(({ capabilities = {} }) => {
    client = capabilities
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'configurator' } }
  })
  connection.onInitialized(() => {
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration)
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS })
        .catch(log)
  })
  for (const on of [documents.onDidChangeContent, documents.onDidClose])
    on(({ document }) => onEdit(document.uri))
  methods.watch?.(refresh)
  documents.onDidSave(() => refresh())
  connection.onDidChangeWatchedFiles(() => refresh())

  connection.languages.diagnostics.on(async ({ textDocument }) => ({
    kind: 'full',
    items: await using(textDocument, (snapshot) => diagnose(linter, snapshot)),
  }))
  connection.onCodeAction((params) =>
    using<CodeAction | Command>(params.textDocument, async (snapshot) => {
      const form = actionForm(client)
      const actions = form ? await codeActions(linter, snapshot, params) : []
      return form === 'literal' ? actions : actions.map((action) => asCommand(action, snapshot))
    }),
  )
  connection.onExecuteCommand(async (params) => {
    await connection.workspace.applyEdit(
      editOfCommand(params, (uri) => documents.get(uri)?.version),
    )
  })
  // The editor's own tab size is passed over: the project decides.
  connection.onDocumentFormatting(({ textDocument }) =>
    using(textDocument, async (snapshot) => {
      const { filePath, text } = snapshot
      return filePath === undefined
        ? []
        : snapshot.editsTo((await methods.format({ filePath, text })).text)
    }),
  )

  documents.listen(connection)
  connection.listen()
}
