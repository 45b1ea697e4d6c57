import type { Adapter } from '../adapter/adapter.ts'
import type { Explanation } from '../adapter/explanation.ts'
import type { Tool } from '../packages/find-tool.ts'
import type { Resolver } from '../layers/resolver.ts'

/** What `explain --json` prints. What there is none of is `null`, so that the keys are always there. */
export interface FileExplanation {
  readonly file: string
  /** The package.json whose field governs the file. */
  readonly manifest: string | null
  readonly tools: Readonly<Record<string, ToolExplanation>>
}

export interface ToolExplanation extends Omit<Explanation, 'tool'> {
  readonly version: string | null
  readonly origin: Tool['origin'] | null
  readonly isDropIn: boolean
  /** Lowest first. */
  readonly presets: readonly PresetSummary[]
}

export interface PresetSummary {
  readonly name: string
  readonly version: string | null
  readonly dir: string
}

/**
 * What each tool uses for a file, given by its absolute path, as plain data. The file need not
 * exist. An adapter with no `explain` is left out.
 * @throws what `Resolver.layersOf` and the adapters throw
 */
export async function explainFile(
  resolver: Resolver,
  adapters: readonly Adapter[],
  file: string,
): Promise<FileExplanation> {
  const manifest = resolver.projectOf(file)?.manifest ?? null
  const tools: Record<string, ToolExplanation> = {}
  for (const adapter of adapters) {
    if (!adapter.explain) continue
    const { presets = [] } = resolver.layersOf(file, adapter.tool) ?? {}
    const { tool, ...explanation } = await adapter.explain(resolver, file)
    tools[adapter.tool] = {
      version: tool?.version ?? null,
      origin: tool?.origin ?? null,
      isDropIn: tool?.isDropIn ?? false,
      presets: presets.map(({ name, version = null, dir }) => ({ name, version, dir })),
      ...explanation,
    }
  }
  return { file, manifest, tools }
}
