import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { findingsIn } from './diagnostics.ts'

test('a report from Windows gives native paths, and messages with no carriage return', () => {
  const project = 'C:\\My App\\cache\\tsconfig.json'
  const report = [
    "src/A (1).ts(4,14): error TS2322: Type 'A' is not assignable to type 'B'.",
    "  Type 'string' is not assignable to type 'number'.",
    "error TS18003: No inputs were found in config file 'C:/My App/cache/tsconfig.json'.",
    '',
  ].join('\r\n')
  expect(findingsIn(report, 'C:\\My App', project, win32)).toMatchObject([
    {
      file: 'C:\\My App\\src\\A (1).ts',
      line: 4,
      message:
        "Type 'A' is not assignable to type 'B'.\n  Type 'string' is not assignable to type 'number'.",
    },
    { file: project, message: `No inputs were found in config file '${project}'.` },
  ])
})
