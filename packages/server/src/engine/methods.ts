import { dirname, join } from 'node:path'
import {
  ancestors,
  explainFile,
  isConfiguratorError,
  repositoryOf,
  type Adapter,
  type LintMessage,
  type Resolver,
} from '@configurator/core'
import type { KeptTexts, Linted } from './kept-texts.ts'
import type { LintParams, Methods } from './messages.ts'

/** The methods, over whichever adapters can lint, format or explain. */
export function methodsOf(
  adapters: readonly Adapter[],
  resolver: Resolver,
  kept: KeptTexts,
): Methods {
  async function lint({ filePath, text, fix = false }: LintParams): Promise<Linted> {
    const cwd = enter(resolver, filePath)
    const messages: LintMessage[][] = []
    let output: string | undefined
    let interdependent = false
    for (const adapter of adapters) {
      const report = await adapter.lint?.(resolver, filePath, output ?? text, { cwd, fix })
      if (!report) continue
      messages.push(report.messages.map((message) => ({ ...message, tool: adapter.tool })))
      output = report.output ?? output
      interdependent ||= report.interdependent ?? false
    }
    return { messages: messages.flat(), output, ignored: messages.length === 0, interdependent }
  }

  return {
    async format({ filePath, text, options }) {
      const cwd = enter(resolver, filePath)
      let output: string | undefined
      for (const adapter of adapters) {
        output =
          (await adapter.format?.(resolver, filePath, output ?? text, { cwd, options })) ?? output
      }
      return { text: output ?? text, ignored: output === undefined }
    },

    async lint(params, buffers = []) {
      const { messages, output, ignored } = await kept.lint(lint, params, buffers)
      return { messages, ...(output !== undefined && { output }), ignored }
    },

    resolve({ filePath }) {
      enter(resolver, filePath)
      return explainFile(resolver, adapters, filePath)
    },
  }
}

/** Goes where the user would run the tools for this file, since plugins look for things there. */
function enter(resolver: Resolver, file: string): string {
  const { files } = resolver
  const dirs = [...ancestors(dirname(file))]
  const cwd =
    projectDirOf(resolver, file) ??
    dirs.find((dir) => files.kind(join(dir, 'package.json')) === 'file') ??
    dirs.find((dir) => files.kind(dir) === 'directory') ??
    process.cwd()
  process.chdir(cwd)
  return cwd
}

/** A broken package.json may be a template's. From the top, each tool ignores it or reports it. */
function projectDirOf(resolver: Resolver, file: string): string | undefined {
  try {
    return resolver.projectOf(file)?.dir
  } catch (error) {
    const top = isConfiguratorError(error) ? repositoryOf(resolver.files, dirname(file)) : undefined
    if (top === undefined) throw error
    return top
  }
}
