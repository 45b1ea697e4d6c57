import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { SyncPlan, SyncRequest } from '../adapter/adapter.ts'
import type { Problem } from '../adapter/problem.ts'
import { ConfiguratorError } from '../errors/errors.ts'
import { isUtf16, utf16Refused } from '../files/encoding.ts'
import type { Files } from '../files/files.ts'
import { addCommand } from '../packages/package-manager.ts'
import { findPackage } from '../packages/packages.ts'

/** How a stock tool is pointed at its adapter. */
export interface PointerKind {
  /** The name of the file to write. */
  readonly name: string
  /** The adapter's package, which exports `configure`. */
  readonly adapter: string
  /** The config files in `dir` that the stock tool would take, in its order of preference. */
  readonly configsIn: (dir: string) => readonly string[]
  /** Whether the stock tool prefers this config to a pointer beside it. */
  readonly outranks: (file: string) => boolean
}

/**
 * The file whose `import.meta` was passed to `configure`.
 * @throws `POINTER_INVALID`
 */
export function pointerFile(meta: { readonly url: string }): string {
  const url: unknown = (meta as typeof meta | undefined)?.url
  if (typeof url === 'string' && url.startsWith('file:')) return fileURLToPath(url)
  throw new ConfiguratorError(
    'POINTER_INVALID',
    'The first argument of configure() is not import.meta.',
    {
      fix: 'Write `export default configure(import.meta)`, in an ES module.',
    },
  )
}

/** Whether a config file imports an adapter. It is read, not run. */
export function isPointer(files: Files, file: string, adapter: string): boolean {
  const text = /\.[cm]?[jt]s$/.test(file) ? (files.text(file) ?? '') : ''
  return (
    /\bconfigure\b/.test(text) && [...'\'"'].some((quote) => text.includes(quote + adapter + quote))
  )
}

export function pointerText(adapter: string): string {
  return `import { configure } from '${adapter}';\n\nexport default configure(import.meta);\n`
}

/** Plans a project's pointer, if asked to, and says what would keep a pointer from working. */
export function planPointer(
  { resolver: { files }, project, pointers }: SyncRequest,
  kind: PointerKind,
): SyncPlan {
  const { adapter } = kind
  const configs = kind.configsIn(project.dir)
  const existing = configs.find((file) => isPointer(files, file, adapter))
  if (existing === undefined && !pointers) return { changes: [], problems: [] }

  const file = existing ?? join(project.dir, kind.name)
  const problems: Problem[] = []
  const hider =
    existing === undefined
      ? configs.find((other) => other === file || kind.outranks(other))
      : configs[0]
  if (hider !== undefined && hider !== existing) {
    problems.push({
      code: 'POINTER_HIDDEN',
      file: hider,
      problem: `The stock tool reads this file ${hider === file ? 'where the pointer would be' : `in place of ${basename(file)}`}, and so does not see the preset.`,
      fix: `Move its settings into ${basename(file)}, as \`export default configure(import.meta, { … })\` with \`configure\` from ${adapter}.`,
    })
  }
  if (!findPackage(files, adapter, dirname(file))) {
    problems.push({
      code: 'ADAPTER_NOT_INSTALLED',
      file: project.manifest,
      problem: `The pointer imports ${adapter}, which does not resolve from this project.`,
      fix: `Add it from where you got the preset, as in \`${addCommand(files, project.dir, adapter)}\`.`,
    })
  }
  for (const path of [project.manifest, file].filter(isUtf16)) {
    const { code, problem, fix } = utf16Refused(path, 'Node.js, as it loads the pointer,')
    problems.push({ code, file: path, problem, fix })
  }
  const isFree = existing === undefined && files.kind(file) === undefined
  return {
    changes: isFree ? [{ action: 'write', file, text: pointerText(adapter) }] : [],
    problems,
  }
}
