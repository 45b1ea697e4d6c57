import type { Adapter, Resolver } from '@configurator/core'
import { print } from '../output.ts'
import { findInstaller } from '../pipeline/install/installer.ts'
import { choose, requireTerminal } from '../prompt.ts'
import { competes, describeKept, findKept, type Kept } from './keep.ts'
import { suggestPreset } from './suggest.ts'

/**
 * The preset for a project that names none. Where it has configs, the first offer is to keep them.
 * @throws `CONFIRMATION_NEEDED`
 */
export async function pickPreset(
  resolver: Resolver,
  adapters: readonly Adapter[],
  dir: string,
  asks: boolean,
): Promise<{ preset: string; kept?: Kept | undefined } | undefined> {
  const { root, isWorkspace } = findInstaller(resolver.files, dir)
  const { presets, reason, suited } = suggestPreset(resolver, dir, isWorkspace && root === dir)
  const kept = await findKept(resolver, adapters, dir)
  const best = (kept && presets.find((preset) => !competes(preset, kept))) ?? presets[0]
  const keeping = kept && describeKept(kept, best)

  if (!asks) {
    print(keeping ? `Keeping ${keeping}.` : `Taking ${best}, as ${reason}.`)
    if (suited && suited.preset !== best)
      print(
        `As the project uses ${suited.sign}, you may prefer \`configurator use ${suited.preset}\`.`,
      )
    return { preset: best, kept }
  }
  const suggestion = keeping ? `keep ${keeping}` : `take ${best}, as ${reason}`
  requireTerminal(`Name a preset, or pass --yes to ${suggestion}.`)
  const choice = await (keeping
    ? choose('What is the project to follow? A preset goes beneath your own settings.', [
        `Keep ${keeping}`,
        ...presets,
      ])
    : choose(`Which preset? The first is suggested, as ${reason}.`, presets))
  if (choice === undefined) return undefined
  return presets.includes(choice) ? { preset: choice } : { preset: best, kept }
}
