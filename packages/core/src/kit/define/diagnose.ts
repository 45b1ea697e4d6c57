import type { DiagnoseRequest, Diagnosis, Reference } from '../../adapter/diagnosis.ts'
import { isInside } from '../../files/paths.ts'
import { hasBase, optedIn } from './base/own-configs.ts'
import type { ToolDefinition } from './definition.ts'
import { loadSetup, requireTool } from './setup.ts'
import { sync } from './sync.ts'

/** @throws `TOOL_NOT_INSTALLED`, and what `setupIn` throws */
export async function diagnose(
  definition: ToolDefinition,
  { resolver, project, preset }: DiagnoseRequest,
): Promise<Diagnosis> {
  const layers = resolver.layersOf(project.manifest, definition.tool)
  const references: Reference[] = []
  const onModule = (specifier: string, file: string, namedBy: string): void => {
    const isOwn =
      preset &&
      isInside(preset.root, namedBy) &&
      !namedBy.slice(preset.root.length).includes('node_modules')
    if (isOwn) references.push({ specifier, file, namedBy })
  }
  const setup = layers && (await loadSetup(definition, resolver, layers, project.dir, onModule))
  if (!setup?.layers.length || preset) return { problems: [], references }
  if (hasBase(definition) && (await optedIn(definition, setup)).length === 0)
    return { problems: [] }
  requireTool(definition, resolver, project.dir)
  const { problems } = await sync(definition, {
    resolver,
    project,
    pointers: false,
    unusedTools: false,
  })
  return { problems }
}
