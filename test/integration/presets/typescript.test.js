import { join } from 'node:path'
import { expect, test } from 'vitest'
import {
  fixTwice,
  generated,
  lintQuietly,
  project,
  typescriptWatch,
} from '../../support/presets.js'

const FLOATING = '@typescript-eslint/no-floating-promises'
const tsconfig = {
  compilerOptions: {
    strict: true,
    lib: ['es2022'],
    jsx: 'preserve',
    paths: { '~/*': ['./src/*'] },
  },
  include: ['src'],
}
const save = 'export async function save(): Promise<void> {}\n'
const caller = (from) => `import { save } from '${from}'\nsave()\n`

test('types cross files for every extension, in a tsconfig.json or in none', async () => {
  const dir = project('typescript', {
    'tsconfig.json': tsconfig,
    'src/save.ts': save,
    'src/a.tsx': caller('~/save'),
    'src/b.mts': caller('~/save'),
    'src/c.cts': caller('~/save'),
    'src/sound.ts': `import { save } from '~/save'
      export function a(b: string): string
      export function a(b: number): number
      export function a(b: unknown): unknown { return b }
      export class C { constructor(readonly d: Partial<C>) {} }
      void save()`,
    'src/broken.ts': 'const = 1\n',
    'src/standard.ts': 'export const a = Math.PI == 1\n',
    'tools/a.ts': caller('../src/save'),
    'tools/b.ts': `${caller('../src/save')}save()\n`,
    'plain.js': 'missing()\n',
  })
  expect(await lintQuietly(dir)).toEqual({
    'src/save.ts': [],
    'src/a.tsx': [FLOATING],
    'src/b.mts': [FLOATING],
    'src/c.cts': [FLOATING],
    'src/sound.ts': [],
    'src/broken.ts': [expect.stringMatching(/^Parsing error/)],
    'src/standard.ts': ['eqeqeq'],
    'tools/a.ts': [FLOATING],
    'tools/b.ts': [FLOATING, FLOATING],
    'plain.js': ['no-undef'],
  })
  expect(await lintQuietly(join(dir, 'src'), ['a.tsx'])).toEqual({ 'a.tsx': [FLOATING] })
})

test('unsaved text has types in a project without a tsconfig.json', async () => {
  const dir = project('typescript', { 'save.ts': save })
  const args = ['--stdin', '--stdin-filename', 'new.ts']
  expect(await lintQuietly(dir, args, { input: caller('./save') })).toEqual({
    'new.ts': [FLOATING],
  })
})

test('a JavaScript file does not load TypeScript', async () => {
  const dir = project('typescript', { ...typescriptWatch.entries, 'a.js': 'missing()\n' })
  expect(await lintQuietly(dir, ['a.js'], typescriptWatch.options)).toEqual({
    'a.js': ['no-undef'],
  })
  expect(typescriptWatch.loaded(dir)).toBe(false)
})

test('check --fix settles messy code in one run, with the layout and ignores of standard', async () => {
  const messy = 'let a={b:"b"},c=a["b"] as string;\nexport const d=c!;'
  const tidy = "const a = { b: 'b' }\nconst c = a.b\nexport const d = c\n"
  const dir = project('typescript', {
    ...generated,
    'tsconfig.json': tsconfig,
    'src/a.ts': messy,
    'loose.ts': messy,
  })
  expect(await fixTwice(dir, ['src/a.ts', 'loose.ts', ...Object.keys(generated)])).toEqual({
    ...generated,
    'src/a.ts': tidy,
    'loose.ts': tidy,
  })
})

test('an import that only a bundler can read is not called unsafe, whereas `any` beside it is', async () => {
  const uses = `import App from './App.vue'
    import Card from './Card.svelte'
    import logo from './logo.svg?url'
    import routes, { Page } from './routes'
    declare function mount(component: object): void
    mount(App)
    export const all = { App, card: Card, logo, page: Page, routes }
    export const name = App.name
    export const make = () => new Card()
    export const { default: Lazy } = await import('./App.vue')
    Lazy.render()\n`
  const dir = project('typescript', {
    'tsconfig.json': { ...tsconfig, compilerOptions: { ...tsconfig.compilerOptions, types: [] } },
    'src/App.vue': '<template />\n',
    'src/routes.ts': `import App from './App.vue'\nexport { default as Page } from './App.vue'\nexport default App\n`,
    'src/main.ts': uses,
    'src/mixed.ts': `${uses}export const data = JSON.parse('1')\n`,
    'src/missing.ts': `import gone from './gone.js'\nexport const copy = gone\n`,
  })
  const UNSAFE = '@typescript-eslint/no-unsafe-assignment'
  expect(await lintQuietly(dir)).toEqual({
    'src/routes.ts': [],
    'src/main.ts': [],
    'src/mixed.ts': [UNSAFE],
    'src/missing.ts': [UNSAFE],
  })
})
