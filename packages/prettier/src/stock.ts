import { join } from 'node:path'
import { declaredRange, findPackage, readManifest, type Finding } from '@configurator/core'
import {
  formatFailed,
  notFormatted,
  byPackage,
  runProbe,
  type StockRequest,
  type StockResult,
} from '@configurator/core/kit'
import { configsIn } from './config/search.ts'
import type { Prettier } from './load-prettier.ts'

interface Answer {
  readonly file: string
  /** Given only where they differ. */
  readonly texts?: [before: string, after: string]
  readonly error?: string
}

/** @throws `TOOL_FAILED` */
export async function checkStock({ resolver, files: sources }: StockRequest): Promise<StockResult> {
  const { files } = resolver
  const isHome = (dir: string): boolean => {
    const manifest = readManifest(files, dir)
    const isUsed = declaredRange(manifest, 'prettier') ?? configsIn(resolver, dir)[0]
    return manifest !== undefined && isUsed !== undefined
  }

  const checked: string[] = []
  const findings: Finding[] = []
  for (const [dir, paths] of byPackage(sources, isHome)) {
    if (!findPackage(files, 'prettier', dir) && !files.kind(join(dir, '.pnp.cjs'))) continue
    for (const { file, texts, error } of await runProbe(files, dir, probe, paths)) {
      checked.push(file)
      if (texts) findings.push(notFormatted(file, ...texts))
      if (error !== undefined) findings.push(formatFailed(file, error))
    }
  }
  return { checked, findings }
}

/** Works from Prettier 1 on. */
async function probe(load: NodeJS.Require, paths: string[]): Promise<Answer[]> {
  const fs = load('node:fs') as typeof import('node:fs')
  const prettier = load('prettier') as Prettier
  const answers: Answer[] = []
  for (const file of paths) {
    const ignorePath = '.prettierignore'
    if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) continue
    const options = (await prettier.resolveConfig(file, { editorconfig: true })) ?? {}
    const lookUp = { plugins: options.plugins ?? [], resolveConfig: false }
    if (!(options.parser ?? (await prettier.getFileInfo(file, lookUp)).inferredParser)) continue
    try {
      const text = fs.readFileSync(file, 'utf8')
      const output = await prettier.format(text, { ...options, filepath: file })
      answers.push(output === text ? { file } : { file, texts: [text, output] })
    } catch (error) {
      answers.push({ file, error: String(error) })
    }
  }
  return answers
}
