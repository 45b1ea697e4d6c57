// Compares existing configs, as presets on ESLint 10, with themselves on ESLint 8.
// See docs/support.md.
import { existsSync, mkdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { configurator, run } from '../../test/support/run.js'
import { remove, under, write } from '../../test/support/tree.js'
import { compare, findings, print } from './compare.js'
import { CORPUS, sources } from './corpus.js'
import { faultFiles } from './faults/index.js'
import { install, unpack } from './oracles.js'

const LIMIT = 0.01
const JS = '.js,.jsx,.mjs,.cjs'

/** `field` is what we are given, `config` what ESLint 8 extends. Both use one install. */
const SUBJECTS = {
  standard: {
    packages: ['standard@17.1.2'],
    field: 'eslint-config-standard',
    config: 'standard',
    corpus: CORPUS.standard,
    extensions: JS,
  },
  airbnb: {
    packages: [
      'eslint-config-airbnb@19.0.4',
      'eslint-plugin-import@2.32.0',
      'eslint-plugin-jsx-a11y@6.10.2',
      'eslint-plugin-react@7.37.5',
      'eslint-plugin-react-hooks@4.6.2',
    ],
    field: ['eslint-config-airbnb', 'eslint-config-airbnb/hooks'],
    config: ['airbnb', 'airbnb/hooks'],
    corpus: { ...CORPUS.standard, 'react-dates@21.8.0': 'src' },
    extensions: JS,
  },
  'react-app': {
    packages: ['react-scripts@5.0.1', 'typescript@4.9.5'],
    field: 'react-scripts',
    config: 'react-app',
    corpus: CORPUS.react,
    extensions: `${JS},.ts,.tsx`,
  },
}

const [workArgument, ...chosen] = process.argv.slice(2)
if (!workArgument || chosen.some((name) => !Object.hasOwn(SUBJECTS, name))) {
  const names = Object.keys(SUBJECTS).map((name) => `[${name}]`)
  console.error(`Usage: node scripts/agreement/existing.js <scratch directory> ${names.join(' ')}`)
  process.exit(2)
}
mkdirSync(workArgument, { recursive: true })
const work = realpathSync(workArgument)

async function measure(name, title, files) {
  const { field, config, extensions } = SUBJECTS[name]
  const home = join(work, name)
  const dir = join(home, 'project')
  remove(dir)
  write(dir, { ...files, 'package.json': { configurator: field }, '.git/HEAD': '' })
  write(home, { 'oracle.json': { extends: config } })
  const args = ['--format', 'json', '--ext', extensions, '.']
  const eslint8 = [join(home, 'node_modules/eslint/bin/eslint.js'), '--no-eslintrc', '--config']
  const results = await Promise.all([
    run(process.execPath, [...eslint8, join(home, 'oracle.json'), ...args], {
      cwd: dir,
      env: { NODE_ENV: 'production' },
    }),
    configurator(dir, ['eslint', ...args]),
  ])
  const [theirs, ours] = results.map(({ code, stdout, stderr }) => {
    if (code > 1) throw new Error(stderr)
    // No rule is left out: these configs do their own layout.
    return findings(JSON.parse(stdout), dir, () => false)
  })
  const result = compare(theirs, ours)
  print(`${name}, ${title}, ${Object.keys(files).length} files`, result)
  return result
}

for (const name of chosen.length > 0 ? chosen : Object.keys(SUBJECTS)) {
  const { packages, corpus } = SUBJECTS[name]
  const home = join(work, name)
  if (!existsSync(join(home, 'package-lock.json')))
    await install(home, ['eslint@8.57.1', ...packages])
  await measure(name, 'planted faults', faultFiles)
  const files = {}
  for (const [spec, sourceDir] of Object.entries(corpus))
    Object.assign(files, under(spec, sources(await unpack(work, spec), sourceDir)))
  const { difference } = await measure(name, 'published packages', files)
  if (!(difference <= LIMIT)) process.exitCode = 1
}
