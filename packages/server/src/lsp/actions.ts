import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type Position,
  type Range,
  type TextEdit,
} from 'vscode-languageserver/node'
import type { Methods } from '../engine/messages.ts'
import { diagnosticOf } from './diagnostics.ts'
import type { Snapshot } from './document.ts'

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.configurator`

/** The text is linted again, as the diagnostics that the client holds may be of an older one. */
export async function codeActions(
  methods: Pick<Methods, 'lint'>,
  snapshot: Snapshot,
  { range, context }: CodeActionParams,
): Promise<CodeAction[]> {
  const { uri, filePath, text } = snapshot
  const wants = (kind: string): boolean =>
    context.only?.some((asked) => `${kind}.`.startsWith(asked && `${asked}.`)) ?? true
  if (filePath === undefined || !(wants(CodeActionKind.QuickFix) || wants(FIX_ALL))) return []
  const action = (title: string, kind: string, edits: TextEdit[]): CodeAction => ({
    title,
    kind,
    edit: { changes: { [uri]: edits } },
  })

  const actions: CodeAction[] = []
  let mayFix = true
  if (wants(CodeActionKind.QuickFix)) {
    const { messages } = await methods.lint({ filePath, text })
    mayFix = messages.some(({ fix, fixable }) => fix ?? fixable)
    for (const message of messages) {
      const diagnostic = diagnosticOf(snapshot, message)
      if (!touches(diagnostic.range, range)) continue
      const own = message.fix
        ? [
            {
              desc: `Fix this ${message.ruleId ?? 'lint'} problem`,
              fix: message.fix,
              isPreferred: true,
            },
          ]
        : []
      const suggested =
        message.suggestions?.map((suggestion) => ({ ...suggestion, isPreferred: false })) ?? []
      for (const { desc, fix, isPreferred } of [...own, ...suggested]) {
        actions.push({
          ...action(desc, CodeActionKind.QuickFix, [snapshot.editOf(fix)]),
          diagnostics: [diagnostic],
          isPreferred,
        })
      }
    }
  }
  if (mayFix && wants(FIX_ALL)) {
    const { output } = await methods.lint({ filePath, text, fix: true })
    if (output !== undefined)
      actions.push(action('Fix all that can be fixed', FIX_ALL, snapshot.editsTo(output)))
  }
  return actions
}

function touches(a: Range, b: Range): boolean {
  const isBefore = (x: Position, y: Position): boolean =>
    (x.line - y.line || x.character - y.character) < 0
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start)
}
