import { join } from 'node:path'
import { describeChange, findPackage, Resolver, type WrittenField } from '@configurator/core'
import { print } from '../../output.ts'
import { adaptersOf } from '../../preset-adapters.ts'
import { describeProblem } from '../../report/problems.ts'
import { planGenerated } from '../plan/generated-files.ts'
import type { Plan } from '../plan/plan.ts'

/** Says which generated files would change, as far as that can be known before an install. */
export async function previewGenerated({ draft, presets, pointers }: Plan): Promise<void> {
  if (presets.some((name) => !findPackage(draft.files, name, draft.dir)))
    return print('Would then write the generated files, which depend on the installed preset.')
  const manifest = join(draft.dir, 'package.json')
  const field = draft.manifest().configurator as WrittenField
  const resolver = new Resolver({ override: { manifest, field } })
  const project = resolver.projectOf(manifest)
  if (!project) return
  const adapters = await adaptersOf(resolver, [project])
  const { changes, failures } = await planGenerated(resolver, adapters, project, pointers)
  for (const change of changes) print(describeChange(change, process.cwd(), false))
  for (const failure of failures) print(describeProblem(failure, process.cwd()))
  if (changes.length + draft.steps.length === 0) print('Nothing would change.')
}
