// Each way to save each file is one package of a workspace, so that one process tries them all.
import { describe, expect, test } from 'vitest'
import { plugin, rulesByFile } from '../../support/eslint.js'
import { read, under } from '../../support/tree.js'
import { COMMAND, DROP_INS, POINTERS, project, ROUTES, STACK_FRAME } from './routes.js'

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const latin1 = (text) => Buffer.from(text, 'latin1')
const FORMS = {
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  utf16le: (text) => utf16(text.replaceAll('\n', '\r\n')),
  utf16be: (text) => utf16(text).swap16(),
  latin1,
}

const CODE = 'debugger;\n'
const LINTED = { rules: ['no-debugger'] }
const FORMATTED = { text: 'debugger\n' }

// `GLOB` selects the file, so a misread changes the result. "Café" is only ever in a comment.
const RULES = '"rules": { "no-debugger": 2 }'
const ESLINTRC = `{ "overrides": [{ "files": "GLOB", ${RULES} }] }`
const ESLINT_YAML = '# Café\noverrides:\n  - files: GLOB\n    rules: { no-debugger: 2 }\n'
const FLAT = `[{ "files": ["GLOB"], ${RULES} }]`
const PRETTIERRC = '{ "overrides": [{ "files": "GLOB", "options": { "semi": false } }] }'
const PRETTIER_YAML = '# Café\noverrides:\n  - files: GLOB\n    options: { semi: false }\n'
const lenient = (json) => `// Café\n${json.replace(/ }$/, ', }')}\n`
const cjs = (value) => `// Café\nrequire('node:path')\nmodule.exports = ${value}\n`
const esm = (value) => `// Café\nimport 'node:path'\nexport default ${value}\n`
const IGNORE = '# Café\nGLOB\n'

const FILES = [
  ['.eslintrc', lenient(ESLINTRC), LINTED],
  ['.eslintrc.json', lenient(ESLINTRC), LINTED],
  ['.eslintrc.yml', ESLINT_YAML, LINTED],
  ['.eslintrc.js', cjs(ESLINTRC), LINTED],
  ['eslint.config.cjs', cjs(FLAT), LINTED],
  ['eslint.config.mjs', esm(FLAT), LINTED],
  ['.eslintignore', IGNORE, { rules: 'ignored' }],
  ['.prettierrc', PRETTIER_YAML, FORMATTED],
  ['.prettierrc.json', `${PRETTIERRC}\n`, FORMATTED],
  ['.prettierrc.json5', lenient(PRETTIERRC), FORMATTED],
  ['.prettierrc.toml', '# Café\n[[overrides]]\nfiles = "GLOB"\noptions.semi = false\n', FORMATTED],
  ['.prettierrc.cjs', cjs(PRETTIERRC), FORMATTED],
  ['prettier.config.mjs', esm(PRETTIERRC), FORMATTED],
  ['.prettierignore', IGNORE, { text: 'debugger ;\n' }],
  [
    'package.json',
    `{\n"author": "Zoé",\n"configurator": "./p",\n"eslintConfig": ${ESLINTRC},\n"prettier": ${PRETTIERRC}\n}\n`,
    { ...LINTED, ...FORMATTED },
  ],
]
const PROJECT_FILES = [
  ['.gitignore', IGNORE, { rules: 'ignored', text: 'debugger ;\n' }],
  ['.editorconfig', '[GLOB]\n# Café\nend_of_line = crlf\n', { text: 'debugger;\r\n' }],
]

/** Stock tools read these themselves when the project has them, and never come to the pointer. */
const hidesPointer = (name) => /^(eslint\.config|\.prettierrc|prettier\.config|package)/.test(name)

function places(route) {
  const own = FILES.filter(([name]) => route !== POINTERS || !hidesPointer(name))
  return [
    ...FILES.map((file) => ['p/config/', ...file]),
    ...[...own, ...PROJECT_FILES].map((file) => ['', ...file]),
  ]
}

/** A package whose preset is `./p`. A preset beneath that one gives both tools something to do. */
function member(dir, entries, source = 'é.js') {
  return under(dir, {
    'package.json': { configurator: './p' },
    'p/config/preset.json': { extends: ['base'] },
    [source]: 'debugger ;\n',
    ...entries,
  })
}

const ROOT = {
  'package.json': { configurator: 'base' },
  ...under('node_modules/base', {
    'package.json': { name: 'base' },
    'config/.eslintrc': {},
    'config/.prettierrc': {},
  }),
}
const UNCONFIGURED = { rules: [], text: CODE }

async function inTerminal({ dir, tool }, names) {
  const rules = rulesByFile(
    dir,
    await tool('eslint', '--format=json', '--no-warn-ignored', ...names),
  )
  expect(await tool('prettier', '--write', ...names)).toMatchObject({ code: 0, stderr: '' })
  return Object.fromEntries(
    names.map((name) => [name, { rules: rules[name] ?? 'ignored', text: read(dir, name) }]),
  )
}

describe.each(ROUTES)('$name', (route) => {
  test('every file gives its clean result however it was saved', async () => {
    const entries = { ...ROOT }
    const expected = {}
    const add = (dir, files, result, source = 'é.js') => {
      Object.assign(entries, member(dir, files, source))
      expected[`${dir}/${source}`] = { ...UNCONFIGURED, ...result }
    }
    for (const [place, name, text, result] of places(route)) {
      const id = `${place ? 'preset' : 'own'}${name}`
      // Git reads neither UTF-16 nor lines that end in CR alone, and then ignores nothing.
      const resultOf = (form) => (name === '.gitignore' && /^(utf16|cr$)/.test(form) ? {} : result)
      for (const [form, save] of Object.entries(FORMS)) {
        if (route === POINTERS && name === '.editorconfig' && form.startsWith('utf16')) continue
        const source = form === 'latin1' ? 'a.js' : 'é.js'
        add(
          `${form}-${id}`,
          { [place + name]: save(text.replaceAll('GLOB', source)) },
          resultOf(form),
          source,
        )
      }
      if (text.startsWith('#') && !name.endsWith('toml')) {
        const old = text.replaceAll('GLOB', 'é.js').replaceAll('\n', '\r')
        add(`cr-${id}`, { [place + name]: old }, resultOf('cr'))
      }
      if (!/^package|\.[cm]?js$/.test(name)) add(`empty-${id}`, { [place + name]: '' })
    }
    for (const [form, save] of Object.entries(FORMS)) {
      const files = {
        'package.json': save('{\n"author": "Zoé",\n"configurator": " ./p "\n}\n'),
        'p/package.json': save('{\n"name": "p",\n"author": "Zoé"\n}\n'),
        'p/config/preset.json': save('{\n"extends": [" ./q "]\n}\n'),
        'p/q/config/.eslintrc': `{ ${RULES} }`,
        'p/q/config/.prettierrc': { semi: false },
      }
      add(`${form}-manifests`, files, { ...LINTED, ...FORMATTED })
    }
    // Node.js reads `type` by itself, and we do for a script in UTF-16.
    for (const [id, manifest, save] of [
      ['bom-type', FORMS.bom('{ "type": "module" }'), String],
      ['utf16-typed', '{ "type": "module" }', utf16],
      ['utf16-untyped', '{}', utf16],
    ]) {
      const files = {
        'p/package.json': manifest,
        'p/config/eslint.config.js': save(esm(`[{ ${RULES} }]`)),
        'p/config/prettier.config.js': save(esm('{ semi: false }')),
      }
      add(id, files, { ...LINTED, ...FORMATTED })
    }

    expect(await inTerminal(project(route, entries), Object.keys(expected))).toEqual(expected)
  })

  test('a legacy code page in a pattern stops the run, with the file and the line', async () => {
    const { dir, tool } = project(route, {
      ...ROOT,
      ...member('a', {
        'p/config/.eslintignore': latin1('# Café\né.js\n'),
        'p/config/.prettierignore': latin1('# Café\né.js\n'),
      }),
    })

    for (const [name, ...args] of [['eslint'], ['prettier', '--write']]) {
      const { code, stderr } = await tool(name, ...args, 'a/é.js')
      expect(stderr).toContain(`.${name}ignore:2: "\uFFFD.js" has characters that are not UTF-8`)
      expect(stderr).not.toMatch(STACK_FRAME)
      expect(code).toBe(2)
    }
    expect(read(dir, 'a/é.js')).toBe('debugger ;\n')
  })
})

describe.each([DROP_INS, POINTERS])('$name refuse what cannot be read', (route) => {
  /** Each case is the files of a package, the tools that they stop, and a pattern for the error. */
  async function expectRefused(cases) {
    const members = cases.map(([files], index) => member(`p${index}`, files))
    const { editor } = project(route, Object.assign({}, ROOT, ...members))
    const answers = await editor(cases.map((_, index) => `p${index}/é.js`))
    for (const [index, [files, keys, message]] of cases.entries()) {
      for (const key of keys) {
        const error = expect.stringMatching(message)
        expect.soft(answers[index][key], Object.keys(files).join()).toEqual({ error })
      }
    }
  }

  test('a legacy code page in a setting of any file', async () => {
    await expectRefused(
      // A pattern of git's is a string of bytes, so there the file is simply not ignored.
      places(route)
        .filter(([, name]) => name !== '.gitignore')
        .map(([place, name, text, result]) => [
          { [place + name]: latin1(text.replaceAll('GLOB', 'é.js')) },
          Object.keys(result),
          new RegExp(`${name}:\\d: .*not UTF-8. \\[ENCODING_INVALID]`),
        ]),
    )
  })

  test('UTF-16 where Node.js or the stock tool reads, and data past the limits', async () => {
    const refused = (name) => new RegExp(`${name}: This file is in UTF-16.*ENCODING_INVALID`)
    const scripts = (text) => ({ 'p/config/.eslintrc.js': text, 'p/config/.prettierrc.js': text })
    const both = ['rules', 'text']
    const deep = `${'['.repeat(20_000)}${']'.repeat(20_000)}`
    const huge = '#'.repeat(4 * 1024 * 1024 + 1)
    await expectRefused([
      [{ 'p/package.json': utf16('{}'), ...scripts(cjs('{}')) }, both, refused('p.package.json')],
      [
        { 'p/shared.js': utf16(cjs('{}')), ...scripts(cjs('require("../shared.js")')) },
        both,
        refused('shared.js'),
      ],
      [
        {
          'p/config/.eslintrc': { plugins: ['x'], rules: { 'x/ban': 2 } },
          ...plugin('node_modules/eslint-plugin-x', 'bad'),
          'node_modules/eslint-plugin-x/package.json': utf16('{}'),
        },
        ['rules'],
        refused('eslint-plugin-x.package.json'),
      ],
      [{ 'p/config/.prettierrc.json5': `{ a: ${deep} }` }, ['text'], /json5: .*DATA_TOO_DEEP/],
      [{ 'p/config/.prettierrc.toml': `a = ${deep}` }, ['text'], /toml: .*DATA_TOO_DEEP/],
      [{ 'p/config/.prettierrc.toml': huge }, ['text'], /toml: .*FILE_TOO_LARGE/],
      [{ '.editorconfig': huge }, ['text'], /editorconfig: .*FILE_TOO_LARGE/],
      [{ '.eslintignore': huge }, ['rules'], /eslintignore: .*FILE_TOO_LARGE/],
      ...(route === POINTERS
        ? [[{ '.editorconfig': utf16('[*]\nindent_size = 8') }, ['text'], refused('editorconfig')]]
        : []),
    ])
  })
})

test('sync says that Node.js cannot load a pointer beside a package.json in UTF-16', async () => {
  const manifest = utf16('{ "configurator": "base" }')
  const { tool } = project(COMMAND, { ...ROOT, ...POINTERS.entries, 'package.json': manifest })

  const { stdout, stderr } = await tool('sync')

  expect(stdout + stderr).toMatch(/package\.json: This file is in UTF-16/)
})
