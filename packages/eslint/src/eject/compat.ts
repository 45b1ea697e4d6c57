import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { EjectRequest, ModuleWriter } from '@configurator/core'
import type * as Runtime from './compat-runtime.ts'

const HEADER = `// Lets plugins, parsers and configs that were written for ESLint 8 or 9 run on ESLint 10.
// Once no ESLint config imports this file, delete it, and @eslint/compat with it.

`

const TYPED_HEADER = `// Lets rules that need type information yield on files whose parser gives none.
`

/** Copies one of our built files into the project, and gives both paths. */
function copyRuntime(
  { belongings: assets }: EjectRequest,
  name: string,
  copyName: string,
  header: string,
): { built: string; copy: string } {
  const built = fileURLToPath(new URL(name, import.meta.url))
  const text = readFileSync(built, 'utf8')
    .replace(/^\/\/ src\/.*\n/gm, '')
    .replaceAll('configurator/', '')
  const copy = join(assets.copyDir, copyName)
  assets.copies.set(copy, header + text)
  return { built, copy }
}

/** Imports one of the repairs that old packages get from us, from a copy in the project. */
export function importCompat(
  request: EjectRequest,
  writer: ModuleWriter,
  name: keyof typeof Runtime,
): string {
  const { built, copy } = copyRuntime(request, 'compat-runtime.js', 'eslint-compat.mjs', HEADER)
  for (const library of ['@eslint/compat', 'globals'])
    request.belongings.take(createRequire(built).resolve(library), built)
  return `${writer.import(copy, 'compat', true)}.${name}`
}

export function importOptionalTypes(request: EjectRequest, writer: ModuleWriter): string {
  const { copy } = copyRuntime(request, 'typed-runtime.js', 'optional-types.mjs', TYPED_HEADER)
  return writer.import(copy, 'optional types')
}
