import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import {
  ConfiguratorError,
  Files,
  packageOf,
  resolveModule,
  splitSpecifier,
} from '@configurator/core'
import {
  applyEdits,
  BUNDLED,
  quoted,
  specifierFor,
  specifiersIn,
  tokenize,
  type Edit,
} from '@configurator/core/kit'
import { isOurs } from '../our-names.ts'

/**
 * Makes every module beneath `root` import our packages by path, and ours their libraries by alias.
 * @throws `PACK_REFUSED`
 */
export function rewriteImports(root: string, aliases: ReadonlyMap<string, string>): void {
  const files = new Files()
  for (const path of readdirSync(root, { recursive: true, encoding: 'utf8' })) {
    if (!/\.[cm]?js$/.test(path) || path.split(sep).includes('node_modules')) continue
    const file = join(root, path)
    const text = readFileSync(file, 'utf8')
    const renamed = path.startsWith(BUNDLED + sep) ? aliases : new Map<string, string>()
    if (!['@configurator/', ...renamed.keys()].some((name) => text.includes(name))) continue
    const edits = specifiersIn(tokenize(text)).flatMap((token): Edit[] => {
      const { name } = splitSpecifier(token.value)
      const alias = renamed.get(name)
      if (alias) return [{ ...token, text: quoted(token.value.replace(name, alias), token) }]
      if (!isOurs(name)) return []
      const target = resolveModule(
        files,
        token.value,
        file,
        path.endsWith('.cjs') ? 'require' : 'import',
      )
      if (target?.startsWith(root))
        return [{ ...token, text: quoted(specifierFor(file, target), token) }]
      throw new ConfiguratorError(
        'PACK_REFUSED',
        `${path} imports ${token.value}, which the package does not depend on.`,
        {
          fix: `Add ${name} to its dependencies.`,
        },
      )
    })
    if (edits.length > 0) writeFileSync(file, applyEdits(text, edits))
  }
}

/** A file of a standalone package, as it was before `rewriteImports`. */
export function withNamedImports(files: Files, file: string): Buffer {
  const bytes = readFileSync(file)
  if (!/\.[cm]?js$/.test(file) || !bytes.includes(`${BUNDLED}/@configurator/`)) return bytes
  const text = bytes.toString()
  const edits = specifiersIn(tokenize(text)).flatMap((token): Edit[] => {
    if (!token.value.includes(`${BUNDLED}/@configurator/`)) return []
    const target = resolve(dirname(file), token.value)
    const { name = '', exports } = packageOf(files, target)?.manifest ?? {}
    const specifier = Object.keys(exports ?? {})
      .map((subpath) => name + subpath.slice(1))
      .find((one) => resolveModule(files, one, file, 'import') === target)
    return specifier === undefined ? [] : [{ ...token, text: quoted(specifier, token) }]
  })
  return Buffer.from(applyEdits(text, edits))
}
