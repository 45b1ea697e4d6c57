// Makes an editor's calls to the `eslint` and `prettier` of the working directory. Standard input is
// a list of steps: the name of a file to lint and format, or files to write as `{ name: text }`.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'

const require = createRequire(resolve('editor.js'))
const { ESLint } = require('eslint')
const prettier = require('prettier')

async function lint(filePath, text) {
  const [result] = await new ESLint({ warnIgnored: false }).lintText(text, { filePath })
  return result?.messages.map(({ ruleId, message }) => ruleId ?? message) ?? 'ignored'
}

async function format(filepath, text) {
  await prettier.clearConfigCache()
  const { ignored } = await prettier.getFileInfo(filepath, { ignorePath: '.prettierignore' })
  if (ignored) return text
  const options = await prettier.resolveConfig(filepath, { editorconfig: true })
  return prettier.format(text, { ...options, filepath })
}

const failure = (error) => ({ error: error.message })
const answers = []
for (const step of JSON.parse(readFileSync(0, 'utf8'))) {
  if (typeof step !== 'string') {
    for (const [name, text] of Object.entries(step)) writeFileSync(name, text)
    continue
  }
  const text = readFileSync(step, 'utf8')
  answers.push({
    rules: await lint(resolve(step), text).catch(failure),
    text: await format(resolve(step), text).catch(failure),
  })
}
process.stdout.write(JSON.stringify(answers))
