import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node.js'
import { read } from './tree.js'

/** Asks a tool's own language server about each file, as an editor with no settings would. */
export async function askStockServer(bin, cwd, files, method, params) {
  const child = spawn(process.execPath, [bin, '--lsp'], { cwd, stdio: ['pipe', 'pipe', 'inherit'] })
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  )
  connection.onRequest(() => null)
  connection.listen()
  try {
    await connection.sendRequest('initialize', {
      processId: null,
      workspaceFolders: [{ uri: pathToFileURL(cwd).href, name: 'app' }],
      capabilities: {
        textDocument: { diagnostic: {} },
        workspace: { diagnostics: { refreshSupport: true } },
      },
    })
    await connection.sendNotification('initialized', {})
    const results = {}
    for (const file of files) {
      const uri = pathToFileURL(join(cwd, file)).href
      const textDocument = { uri, languageId: '', version: 1, text: read(cwd, file) }
      await connection.sendNotification('textDocument/didOpen', { textDocument })
      results[file] = await connection.sendRequest(method, { textDocument: { uri }, ...params })
    }
    return results
  } finally {
    connection.dispose()
    child.kill()
  }
}
