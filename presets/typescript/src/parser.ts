import { parse, resolve } from 'node:path'
import * as upstream from '@typescript-eslint/parser'
import { looseProgram } from './loose-program.ts'
import { usesOpaqueImport } from './opaque-imports.ts'

type Result = ReturnType<typeof upstream.parseForESLint>

/** The project service has no error code for a file that no tsconfig.json includes. */
const IN_NO_PROJECT = /was not found by the project service/

export const meta = { name: '@configurator/preset-typescript/parser', version: upstream.version }

/** Also tells the typed rules which of their findings about `any` are unfounded. */
export function parseForESLint(text: string, options: upstream.ParserOptions = {}): Result {
  const result = parseWithTypes(text, options)
  const { program, esTreeNodeToTSNodeMap: nodes } = result.services
  const isUnfounded = (ruleId: string, node: Parameters<typeof nodes.get>[0]): boolean => {
    if (!program || !ruleId.includes('/no-unsafe-')) return false
    return usesOpaqueImport(program.getTypeChecker(), nodes.get(node))
  }
  return { ...result, services: Object.assign(result.services, { isUnfounded }) }
}

/** Parses with the types of the file's tsconfig.json, or with strict defaults when it has none. */
function parseWithTypes(text: string, options: upstream.ParserOptions): Result {
  const saysWhereTypesAre = options.project ?? options.projectService ?? options.programs
  if (saysWhereTypesAre !== undefined) return upstream.parseForESLint(text, options)

  const filePath = resolve(options.filePath ?? 'file.ts')
  try {
    return upstream.parseForESLint(text, {
      // The search for a tsconfig.json ends here, and must not depend on the working directory.
      tsconfigRootDir: parse(filePath).root,
      // Otherwise, under CI=true, a file loses its types from its second parse on.
      disallowAutomaticSingleRunInference: true,
      ...options,
      filePath,
      projectService: true,
    })
  } catch (error) {
    if (!(error instanceof Error && IN_NO_PROJECT.test(error.message))) throw error
    const programs = [looseProgram(filePath, text)]
    return upstream.parseForESLint(text, { ...options, filePath, programs })
  }
}
