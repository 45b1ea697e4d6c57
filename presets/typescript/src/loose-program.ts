import { dirname, resolve } from 'node:path'
import ts from 'typescript'

/** After `eject`, this runs on the project's TypeScript, which may be as old as 4.8. */
const [major = 0, minor = 0] = ts.versionMajorMinor.split('.').map(Number)
const hasPreserve = major > 5 || (major === 5 && minor >= 4)

const OPTIONS: ts.CompilerOptions = {
  allowImportingTsExtensions: true,
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  // 2 is the resolution of Node.js 10, whose name in the enum has changed.
  ...(hasPreserve
    ? { module: ts.ModuleKind.Preserve }
    : { module: ts.ModuleKind.ESNext, moduleResolution: 2, esModuleInterop: true }),
  moduleDetection: ts.ModuleDetectionKind.Force,
  noEmit: true,
  strict: true,
  target: ts.ScriptTarget.ESNext,
  ...(major >= 6 && { types: ['*'] }),
}

/** Parsing the built-in libraries is most of the cost, so a file is reused while its text holds. */
const parsed = new Map<string, ts.SourceFile>()

/** A program for one file and its imports. `text` may be newer than what is on disk. */
export function looseProgram(filePath: string, text: string): ts.Program {
  const host = ts.createCompilerHost(OPTIONS, true)
  host.getCurrentDirectory = (): string => dirname(filePath)
  host.getSourceFile = (name, settings): ts.SourceFile | undefined => {
    const current = resolve(name) === filePath ? text : host.readFile(name)
    if (current === undefined) return undefined
    if (parsed.get(name)?.text !== current) {
      parsed.set(name, ts.createSourceFile(name, current, settings, true))
    }
    return parsed.get(name)
  }
  return ts.createProgram([filePath], OPTIONS, host)
}
