import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read, repo } from './support/tree.js'

const CODE = '[A-Z]+(?:_[A-Z]+)+'
/** Names of that shape that are environment variables, or belong to Node.js or to a tool. */
const NOT_OURS =
  /^(ERR_|CONFIGURATOR_|PRETTIER_EXPERIMENTAL_CLI$|ESLINT_|NODE_|FORCE_COLOR$|NO_COLOR$|GIT_(?!FAILED))/

const found = (text, quote) =>
  [...text.matchAll(new RegExp(`${quote}(${CODE})${quote}`, 'g'))].map(([, code]) => code)
const ours = (codes) => [...new Set(codes)].filter((code) => !NOT_OURS.test(code)).sort()

test('docs/errors.md lists exactly the codes that the source has', () => {
  const names = readdirSync(join(repo, 'packages')).filter(
    (name) => !/^locate$|-drop-in$/.test(name),
  )
  const sources = names.flatMap((name) => {
    const dir = join(repo, 'packages', name, 'src')
    return readdirSync(dir, { recursive: true }).flatMap((file) =>
      /\.c?ts$/.test(file) ? read(dir, file) : [],
    )
  })
  expect(ours(found(read(repo, 'docs/errors.md'), '`'))).toEqual(
    ours(found(sources.join('\n'), "'")),
  )
})
