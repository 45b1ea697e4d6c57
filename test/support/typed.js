import { project as shipped } from './presets.js'
import { configurator } from './run.js'
import { installed, tree } from './tree.js'

export const tsconfig = (options = {}, rest = { include: ['src'] }) => ({
  compilerOptions: { strict: true, module: 'preserve', lib: ['es2015'], types: [], ...options },
  ...rest,
})

/** A config whose rule says which file it runs on, and reports if `condition` is true. */
const spy = (condition) => `{
  files: ['**/*.{ts,js}'],
  plugins: { spy: { rules: { rule: { create(context) {
    console.log('ran', basename(context.filename))
    const { program } = context.sourceCode.parserServices
    const isBad = ${condition}
    return { Program: (node) => isBad && context.report({ node, message: 'no' }) }
  } } } } },
  rules: { 'spy/rule': 2 },
}`

const HEADER = `import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
const memory = {}`

const byHand =
  (parserOptions) =>
  (entries, condition = 'false') =>
    tree({
      'package.json': { configurator: { eslint: './preset' } },
      'node_modules/parser': installed('@typescript-eslint/parser', 'presets/typescript'),
      'node_modules/plugin': installed('@typescript-eslint/eslint-plugin', 'presets/typescript'),
      'preset/config/eslint.config.mjs': `${HEADER}
        import parser from 'parser'
        import plugin from 'plugin'
        export default [${spy(condition)}, {
          files: ['**/*.ts'],
          languageOptions: { parser, parserOptions: ${JSON.stringify(parserOptions)} },
          plugins: { '@typescript-eslint': plugin },
          rules: {
            '@typescript-eslint/no-floating-promises': 2,
            '@typescript-eslint/no-unsafe-call': 2,
          },
        }]`,
      'tsconfig.json': tsconfig(),
      ...entries,
    })

/** The ways to lint with types. Each makes a project from its entries, and the spy's condition. */
export const TYPED = {
  preset: (entries, condition = 'false') =>
    shipped('typescript', {
      'eslint.config.mjs': `${HEADER}\nexport default [${spy(condition)}]`,
      'tsconfig.json': tsconfig(),
      ...entries,
    }),
  project: byHand({ project: './tsconfig.json' }),
  projectService: byHand({ projectService: true }),
}

/** The findings of `check` in full, and the names of the files that were linted for them. */
export async function checkTyped(dir, args = ['src'], env = {}) {
  const { stdout, stderr, code } = await configurator(dir, ['check', '--format=json', ...args], {
    env,
  })
  if (code > 1) throw new Error(stdout + stderr)
  const { findings } = JSON.parse(stdout)
  const ofEslint = findings.filter(({ tool }) => tool === 'eslint')
  return {
    findings,
    faults: ofEslint.map(({ file, rule }) => `${file} ${rule?.replace(/.*\//, '')}`),
    ran: (stderr.match(/(?<=^ran ).*/gm) ?? []).sort(),
  }
}
