// The projects to try. Each has:
//   generate, files  the generator's command line, and the files to write afterwards
//   preset           the shipped preset that fits
//   scripts          those of its package.json that lint, format or build
//   tools            its own tools, each with the directory that it runs in
//   faults           what to plant
//   decoys           files to plant that its own scripts do not report
//   prettierScope    what its scripts give to Prettier, where that is not everything
//   maySkip          tools too old for `check`, which must then give its reason
import { flowFault, formatFault, lintFaults } from './faults.js'
import { FLOW_LIBRARY, NEOSTANDARD_LIBRARY, OFFLINE_LAYOUT, PNPM_WORKSPACE } from './written.js'

const NEXT_FLAGS = `--ts --eslint --tailwind --app --src-dir --import-alias '@/*' --use-npm`

const next = (name, version, flags = '') => ({
  generate: `create-next-app@${version} ${name} ${NEXT_FLAGS} ${flags}`,
  files: { 'src/app/layout.tsx': OFFLINE_LAYOUT },
  manager: 'npm',
  preset: 'react',
  scripts: ['lint', 'build'],
  tools: { eslint: '.' },
  faults: [
    ...lintFaults('src', 'rules-of-hooks', ['js', 'jsx', 'mjs', 'ts', 'tsx']),
    formatFault('src/unformatted.ts'),
  ],
})

export const PROJECTS = {
  vue: {
    generate: 'create-vue@3.24.0 --ts --eslint --prettier vue',
    manager: 'npm',
    preset: 'typescript',
    scripts: ['lint', 'lint:eslint', 'format', 'build', 'build-only', 'type-check'],
    tools: { eslint: '.', prettier: '.' },
    prettierScope: 'src/',
    faults: [
      ...lintFaults('src', 'prefer-const', ['ts', 'vue']),
      formatFault('src/unformatted.ts'),
    ],
  },
  vite: {
    generate: 'create-vite@9.4.1 vite --template react-ts --no-interactive --no-immediate',
    manager: 'npm',
    preset: 'react',
    scripts: ['lint', 'build'],
    tools: { oxlint: '.' },
    faults: [
      ...lintFaults('src', 'rules-of-hooks', ['js', 'ts', 'tsx']),
      formatFault('src/unformatted.ts'),
    ],
  },
  next14: next('next14', '14.2.35'),
  next16: next('next16', '16.4.3', '--yes --no-agent-feedback --disable-git'),
  cra: {
    generate: 'create-react-app@5.1.0 cra --scripts-version 5.0.1 --template cra-template@1.3.0',
    manager: 'npm',
    preset: 'react',
    scripts: ['build'],
    tools: { eslint: '.' },
    faults: [
      ...lintFaults('src', 'rules-of-hooks', ['js', 'jsx']),
      formatFault('src/unformatted.js'),
    ],
  },
  neostandard: {
    files: NEOSTANDARD_LIBRARY,
    manager: 'npm',
    preset: 'standard',
    scripts: ['lint', 'format'],
    tools: { eslint: '.' },
    faults: [...lintFaults('src', 'eqeqeq', ['js', 'mjs']), formatFault('src/unformatted.mjs')],
  },
  flow: {
    files: FLOW_LIBRARY,
    manager: 'npm',
    preset: 'react',
    scripts: ['lint', 'format:check', 'format', 'flow', 'build'],
    tools: { eslint: '.', prettier: '.', flow: '.' },
    prettierScope: '**/*.js',
    maySkip: ['flow'],
    faults: [
      ...lintFaults('src', 'eqeqeq', ['js']),
      formatFault('src/unformatted.js'),
      flowFault('src/mistyped.js'),
    ],
    decoys: {
      'NOTES.md': 'Notes\n=====\n\n* Prettier is not run on *Markdown*.\n',
      'src/caught.js': `try {\n  JSON.parse('');\n} catch (error) {\n  process.exitCode = 1;\n}\n`,
    },
  },
  workspace: {
    files: PNPM_WORKSPACE,
    manager: 'pnpm',
    preset: 'typescript',
    scripts: ['lint', 'format:check', 'format', 'build'],
    tools: { eslint: 'packages/app', prettier: '.' },
    faults: [
      ...lintFaults('packages/app/src', 'eqeqeq', ['js', 'ts']),
      formatFault('packages/app/src/unformatted.ts'),
    ],
  },
}
