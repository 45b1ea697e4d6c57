import { randomUUID } from 'node:crypto'
import { readFileSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Finding } from '../../../adapter/adapter.ts'
import { lineOfKey } from '../../../files/lines.ts'
import { ancestors, isInside, posixRelative } from '../../../files/paths.ts'
import { listedAmong } from '../../../files/spelling.ts'
import { cacheDirOf, writeCached } from '../../generated/cache-dir.ts'
import { checksum } from '../../generated/header.ts'
import type { Part, ProjectResult, Setup } from '../definition.ts'
import {
  extending,
  optedIn,
  withPresets,
  withReferences,
  type BaseTool,
  type OwnConfig,
} from './own-configs.ts'

/** Checks the configs that have opted in and that lie above one of the files. */
export async function checkOptedIn(
  definition: BaseTool,
  setup: Setup,
  files: readonly string[],
  useCache: boolean,
): Promise<ProjectResult> {
  const roots = (await optedIn(definition, setup)).filter((root) =>
    withReferences([root]).some(({ file }) => files.some((one) => isInside(dirname(file), one))),
  )
  const result = await checkConfigs(definition, setup, withReferences(roots), useCache)
  return { ...result, checked: listedAmong(files, result.checked ?? []) }
}

/** @param configs each after those that it refers to */
export async function checkConfigs(
  definition: BaseTool,
  setup: Setup,
  configs: readonly OwnConfig[],
  useCache: boolean,
): Promise<ProjectResult> {
  const parts = new Map<string, Part>()
  const results: ProjectResult[] = []
  try {
    for (const own of configs) {
      const references = own.references.flatMap(({ file }) => parts.get(file) ?? [])
      const part = { ...(await prepare(definition, setup, own, useCache)), references }
      parts.set(own.file, part)
      const result = await definition.base.check(setup, part)
      const findings = result.findings.map((one) =>
        isInside(part.home, one.file) ? inLayer(setup, own, one) : one,
      )
      results.push({ ...result, findings })
    }
  } finally {
    for (const { home } of useCache ? [] : parts.values())
      rmSync(home, { recursive: true, force: true })
  }
  const skipped = results.find((one) => one.skipped)?.skipped
  return {
    // Two configs may list one file.
    findings: [
      ...new Map(
        results.flatMap(({ findings }) => findings).map((one) => [JSON.stringify(one), one]),
      ).values(),
    ],
    checked: results.flatMap(({ checked = [] }) => checked),
    ...(skipped && { skipped }),
  }
}

async function prepare(
  definition: BaseTool,
  setup: Setup,
  own: OwnConfig,
  useCache: boolean,
): Promise<Omit<Part, 'references'>> {
  const { file } = own
  // From beneath the config's own package, the tool finds the same dependencies.
  const root =
    [...ancestors(dirname(file))].find((dir) =>
      setup.resolver.files.kind(join(dir, 'package.json')),
    ) ?? setup.dir
  const cacheDir = join(cacheDirOf(root, definition.tool), useCache ? checksum(file) : randomUUID())
  const home = join(root, cacheDir)
  const write = (name: string, text: string): string => {
    writeCached(root, cacheDir, [{ path: join(cacheDir, name), text }])
    return join(home, name)
  }
  const layers: Part['layers'][number][] = []
  for (const { generatedFrom, ...layer } of own.layers) {
    if (!generatedFrom) {
      layers.push({ ...layer, dir: setup.dir })
      continue
    }
    const { config, copies = [] } = definition.base.generate(generatedFrom, {
      dir: home,
      module: (one) => posixRelative(home, one),
      // `init` tries the base on a config that does not extend it yet.
      extending: [...(await extending(definition, generatedFrom)), own.config].filter((one) =>
        definition.base.hasSource(one),
      ),
    })
    for (const { path, text } of copies) write(path, text)
    layers.push({ file: join(home, basename(layer.file)), dir: home, config })
  }
  return { file, layers, home, write }
}

/** Moves a finding about a config in the cache to the highest layer that has the key on its line. */
function inLayer(
  { resolver }: Setup,
  own: OwnConfig,
  { severity, rule, message, file, line }: Finding,
): Finding {
  const written = line === undefined ? '' : readFileSync(file, 'utf8').split('\n')[line - 1]
  const key = /"(\w+)":/.exec(written ?? '')?.[1] ?? '\0'
  const place = withPresets(own)
    .map((layer) => ({ file: layer.file, line: lineOfKey(resolver.files.text(layer.file), key) }))
    .findLast((one) => one.line !== undefined)
  return {
    severity,
    rule,
    message: message.replaceAll(file, own.file),
    fixable: false,
    file: own.file,
    ...place,
  }
}
