// Compares the built presets with the linters that they stand in for. See docs/support.md.
import { mkdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { configurator } from '../../test/support/run.js'
import { link, remove, repo, under, write } from '../../test/support/tree.js'
import { compare, findings, print } from './compare.js'
import { CORPUS, sources } from './corpus.js'
import { faultFiles } from './faults/index.js'
import { oracles, unpack } from './oracles.js'

const LIMIT = 0.02

const [workArgument, ...chosen] = process.argv.slice(2)
if (!workArgument || chosen.some((name) => !Object.hasOwn(CORPUS, name))) {
  console.error('Usage: node scripts/agreement/measure.js <scratch directory> [standard] [react]')
  process.exit(2)
}
mkdirSync(workArgument, { recursive: true })
const work = realpathSync(workArgument)
const { isLayout, lint } = await oracles(work)

async function measure(preset, title, files) {
  const dir = join(work, 'project')
  remove(dir)
  write(dir, {
    ...files,
    'package.json': { configurator: 'preset' },
    'node_modules/preset': link(join(repo, 'presets', preset)),
  })
  const ours = await configurator(dir, ['eslint', '--format', 'json', '.'])
  if (ours.code > 1) throw new Error(ours.stderr)
  const theirs = findings(await lint[preset](dir), dir, isLayout)
  const result = compare(theirs, findings(JSON.parse(ours.stdout), dir, isLayout))
  print(`${preset}, ${title}, ${Object.keys(files).length} files`, result)
  return result
}

for (const preset of chosen.length > 0 ? chosen : Object.keys(CORPUS)) {
  await measure(preset, 'planted faults', faultFiles)
  const files = {}
  for (const [spec, sourceDir] of Object.entries(CORPUS[preset])) {
    Object.assign(files, under(spec, sources(await unpack(work, spec), sourceDir)))
  }
  const { difference } = await measure(preset, 'published packages', files)
  if (preset === 'standard' && !(difference <= LIMIT)) process.exitCode = 1
}
