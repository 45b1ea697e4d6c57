import { isConfiguratorError, summaryOf, type LintMessage } from '@configurator/core'
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver/node'
import type { Methods } from '../engine/messages.ts'
import type { Snapshot } from './document.ts'

const source = 'configurator'

export function diagnosticOf(snapshot: Snapshot, message: LintMessage): Diagnostic {
  return {
    range: snapshot.rangeOf(message),
    severity: message.severity === 2 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    ...(message.ruleId && { code: message.ruleId }),
    source: message.tool ?? source,
    message: message.message,
  }
}

/** A broken set-up shows on the first line. Silence would pass for a clean file. */
export async function diagnose(
  methods: Pick<Methods, 'lint'>,
  snapshot: Snapshot,
): Promise<Diagnostic[]> {
  const { filePath, text } = snapshot
  if (filePath === undefined) return []
  try {
    const { messages } = await methods.lint({ filePath, text })
    return messages.map((message) => diagnosticOf(snapshot, message))
  } catch (error) {
    const start = { line: 0, character: 0 }
    const reason = isConfiguratorError(error)
      ? { code: error.code, message: error.message }
      : { message: summaryOf(error) }
    return [{ range: { start, end: start }, severity: DiagnosticSeverity.Error, source, ...reason }]
  }
}
