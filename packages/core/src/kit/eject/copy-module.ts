import { basename, dirname, join } from 'node:path'
import type { Files } from '../../files/files.ts'
import { ancestors, isInside } from '../../files/paths.ts'
import { readManifest } from '../../packages/manifest.ts'
import { readModuleGraph } from '../../packages/module-graph.ts'
import { cannotEject } from './ejection.ts'

/** Code that finds its files as it runs, so that its imports do not list them all. */
const FINDS_FILES =
  /__dirname|import\.meta|require\.resolve\(|\b(?:require|import)\(\s*(?:`\.|['"]\.[^'"]*['"]\s*\+)/
const NAMES_A_PATH =
  /(?:URL\(|__dirname,|import\.meta\.dirname,|require\.resolve\()\s*['"`](\.\.\/[^'"`$\n]*)/g
const IMPORTS_OURS = /\b(?:from|require\(|import\(?)\s*['"](@configurator\/[^'"]*)/

export interface ModuleFiles {
  /** The deepest directory that holds them all. */
  readonly base: string
  readonly texts: ReadonlyMap<string, string>
}

/**
 * The files that a module of the package in `root` needs in order to run elsewhere.
 * @throws `EJECT_UNSUPPORTED`
 */
export function moduleFiles(files: Files, entry: string, root: string): ModuleFiles {
  const texts = readModuleGraph(entry)
  const dirs = [...texts].flatMap(([file, text]) => {
    if (!FINDS_FILES.test(text)) return []
    const named = [...text.matchAll(NAMES_A_PATH)].map(([, path = '']) => join(dirname(file), path))
    return [dirname(file), ...named.filter((path) => isInside(root, path))]
  })
  for (const file of dirs.flatMap((dir) => filesIn(files, dir)))
    texts.set(file, files.text(file) ?? '')

  const all = [...texts.keys()]
  const base = [...ancestors(dirname(entry))].find((dir) => all.every((one) => isInside(dir, one)))
  if (base === undefined || !isInside(root, base)) {
    const problem = 'this module imports a file from outside its package.'
    throw cannotEject(problem, entry, 'Import that file by the name of its package.')
  }
  for (const [file, text] of texts) {
    const ours = IMPORTS_OURS.exec(text)?.[1]
    if (ours === undefined) continue
    const fix = 'Build on other presets with "extends" in preset.json.'
    throw cannotEject(`this module imports ${ours}.`, file, fix)
  }
  // The licences of what a shipped preset bundles go along. Our own would be a trace of us.
  const isOurs = readManifest(files, root)?.name?.startsWith('@configurator/') ?? false
  for (const dir of [...new Set([root, base])].filter((one) => !isOurs || one !== root)) {
    for (const name of files.list(dir)?.filter((one) => /^licen[cs]e/i.test(one)) ?? [])
      texts.set(join(base, name), files.text(join(dir, name)) ?? '')
  }
  return { base, texts }
}

function filesIn(files: Files, path: string): string[] {
  if (files.kind(path) === 'file') return [path]
  return (files.list(path) ?? [])
    .filter((name) => !/^(\.|node_modules$|bin\.js$|(package|preset)\.json$)/.test(name))
    .flatMap((name) => filesIn(files, join(path, name)))
}

/** The helpers that esbuild adds, or a minified line. */
const BUNDLED = /\b__(?:toCommonJS|commonJS|defProp)\b|^.{1000}/m

/** The text of a copy. A bundle is no work of the project's, which linters besides ESLint are told too. */
export function copyOf(file: string, text: string): string {
  const isBundle = /\.[cm]?js$/.test(file) && !text.startsWith('#!') && BUNDLED.test(text)
  return (isBundle ? '/* eslint-disable */\n' : '') + text.replaceAll('@configurator/', '')
}

/** A name under which no stock tool takes a copy for a config. */
export function nonConfigName(path: string): string {
  return join(
    dirname(path),
    basename(path).replace(/^\.(\w+)rc\.|^(\w+)\.config\./, '$1$2.preset.'),
  )
}
