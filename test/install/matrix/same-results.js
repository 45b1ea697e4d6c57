// The results that every route must give under every package manager.
import { basename } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { read, write } from '../../support/tree.js'
import { SOURCES } from './fixture.js'

const FINDINGS = [
  'code.js:1:1 no-var',
  'code.js:1:5 @fixture/cjs/ban',
  'code.js:2:7 @fixture/esm/ban',
  'code.js:2:13 @fixture/cjs/ban',
]

const FORMATTED = {
  'src/code.js': "var foo = 'a'\nconst bar = foo\n",
  'src/generated.js': 'var foo = "a";\n',
  'src/list.words': 'apple\nfig\npear\n',
}

const findings = (results) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, ruleId, message }) =>
        `${basename(filePath)}:${line}:${column} ${ruleId ?? message}`,
    ),
  )

/** Tests the command lines, which `tool(name, args)` runs. */
export function testCommands(project, tool = (name, args) => project.bin(name, args)) {
  test('eslint reports with the private plugins', async () => {
    const result = await tool('eslint', ['--format=json', 'src'])

    expect(result).toMatchObject({ code: 1, stderr: '' })
    expect(findings(JSON.parse(result.stdout))).toEqual(FINDINGS)
  })

  test('prettier formats with the private plugin', async () => {
    onTestFinished(() => write(project.dir, SOURCES))
    const files = Object.keys(FORMATTED)

    const result = await tool('prettier', ['--write', ...files])

    expect(result).toMatchObject({ code: 0, stderr: '' })
    expect(Object.fromEntries(files.map((file) => [file, read(project.dir, file)]))).toEqual(
      FORMATTED,
    )
  })
}

const IMPORTS = {
  'api.mjs': `import { readFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import * as prettier from 'prettier'`,
  'api.cjs': `const { readFileSync } = require('node:fs')
const { ESLint } = require('eslint')
const prettier = require('prettier')`,
}

/** The calls that an editor makes. */
const CLIENT = `
async function main() {
  const texts = {}
  for (const filepath of process.argv.slice(2)) {
    const text = readFileSync(filepath, 'utf8')
    const { ignored } = await prettier.getFileInfo(filepath, { ignorePath: '.prettierignore' })
    const options = { ...(await prettier.resolveConfig(filepath)), filepath }
    texts[filepath] = ignored ? text : await prettier.format(text, options)
  }
  console.log(JSON.stringify({ texts, results: await new ESLint().lintFiles(['src']) }))
}
main()
`

export function testNodeApis(project) {
  test.each(Object.keys(IMPORTS))('the Node APIs give the same to %s', async (script) => {
    write(project.dir, { [script]: IMPORTS[script] + CLIENT })

    const result = await project.node([script, ...Object.keys(FORMATTED)])

    expect(result).toMatchObject({ code: 0, stderr: '' })
    const { texts, results } = JSON.parse(result.stdout)
    expect(findings(results)).toEqual(FINDINGS)
    expect(texts).toEqual(FORMATTED)
  })
}
