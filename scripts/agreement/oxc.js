// Compares preset-oxc with the standard preset, in findings and in formatted text. See docs/support.md.
import { mkdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { configurator } from '../../test/support/run.js'
import { link, read, remove, repo, under, write } from '../../test/support/tree.js'
import { compare, print } from './compare.js'
import { CORPUS, sources } from './corpus.js'
import { unpack } from './oracles.js'

const [workArgument] = process.argv.slice(2)
if (!workArgument) {
  console.error('Usage: node scripts/agreement/oxc.js <scratch directory>')
  process.exit(2)
}
mkdirSync(workArgument, { recursive: true })
const work = realpathSync(workArgument)
const files = {}
for (const [spec, sourceDir] of Object.entries(CORPUS.standard))
  Object.assign(files, under(spec, sources(await unpack(work, spec), sourceDir)))
// The standard preset lints no TypeScript.
for (const file of Object.keys(files)) if (!file.endsWith('.js')) delete files[file]

async function resultsOf(preset, formatter) {
  const dir = join(work, 'project')
  remove(dir)
  write(dir, {
    ...files,
    'package.json': { configurator: 'preset' },
    'node_modules/preset': link(join(repo, 'presets', preset)),
  })
  const { stdout } = await configurator(dir, ['check', '--no-cache', '--format=json'])
  // The linters point at different columns, and have their own prefixes.
  const findings = JSON.parse(stdout)
    .findings.filter(({ tool }) => tool !== formatter)
    .map(({ file, line, rule = '(syntax)' }) => ({
      rule: rule.replace(/^n\//, 'node/'),
      file,
      line,
    }))
    .map(({ rule, file, line }) => ({ rule, key: `${file}:${line} ${rule}` }))
  await configurator(dir, [formatter, '--write', '.'])
  return { findings, texts: Object.keys(files).map((file) => read(dir, file)) }
}

const [standard, oxc] = [await resultsOf('standard', 'prettier'), await resultsOf('oxc', 'oxfmt')]
print(
  `oxc beside standard, ${standard.texts.length} files`,
  compare(standard.findings, oxc.findings),
)
const differing = Object.keys(files).filter(
  (_, index) => standard.texts[index] !== oxc.texts[index],
)
console.log(`Formatted differently: ${differing.length} ${differing.join(' ')}`)
