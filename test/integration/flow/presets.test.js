import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link, repo, tree } from '../../support/tree.js'
import { check } from './support.js'

function using(name, entries) {
  const preset = `@configurator/preset-${name}`
  return tree({
    'package.json': { configurator: preset },
    [`node_modules/${preset}`]: link(join(repo, 'presets', name)),
    'dist/built.js': '// @flow\n1 as string\n',
    ...entries,
  })
}

const mistakes = (...lines) => lines.map((line) => `wrong.js:${line} incompatible-type`)

test('react types CSS modules, assets and process.env', async () => {
  const imports = `// @flow
    import styles from './a.module.css'; import photo from './a.webp'`
  const dir = using('react', {
    'right.js': `${imports}
      import './a.scss'
      import logo, { ReactComponent as Logo } from './a.svg'
      const src: string = process.env.NODE_ENV === 'test' ? logo : photo
      test('renders', () => expect(<img className={styles.a} src={src} />, <Logo width={1} />))`,
    'wrong.js': `${imports}
      styles.a as number
      photo as number
      process.env.API_URL as string`,
  })
  expect(await check(dir)).toMatchObject({ errors: mistakes(3, 4, 5), warnings: [] })
})

test("standard knows Node.js, and gives way to the project's libdefs", async () => {
  const dir = using('standard', {
    '.flowconfig': '[options]\nbuiltin_lib=core-only\n',
    'flow-typed/os.js': "declare module 'os' { declare export const EOL: string }\n",
    'right.js': `// @flow
      import { readFile } from 'node:fs/promises'
      import test from 'node:test'
      import path from 'path'
      export const size = (data: Buffer): number => data.length
      test('reads', async () => process.stdout.write(await readFile(path.join(__dirname, 'a'))))`,
    'wrong.js': `// @flow
      import { join } from 'node:path'; import { EOL } from 'node:os'
      join(1)
      process.env.HOME as string
      EOL as number`,
  })
  expect(await check(dir)).toMatchObject({ errors: mistakes(3, 4, 5), warnings: [] })
})
