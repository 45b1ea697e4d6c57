// These need a plain Node process: the test runner has a module system of its own, and may be root.
import { execFileSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tree } from '../../support/tree.js'

function run(cwd, body) {
  const script = `
    import { writeFileSync as write } from 'node:fs'
    import { createLoader } from ${JSON.stringify(new URL('../../../packages/locate/dist/index.js', import.meta.url))}
    const seen = []
    const see = async (load) => {
      try { seen.push((await load('a/x.js')).value) } catch (error) { seen.push(error.code) }
    }
    ${body}
    console.log(JSON.stringify(seen))`
  const args = ['--no-warnings', '--expose-gc', '--input-type=module', '-e', script]
  return JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }))
}

test('a live loader reloads modules of each kind, also after a broken edit', () => {
  const dir = tree({ 'cjs/package.json': {}, 'esm/package.json': { type: 'module' } })
  const seen = run(
    dir,
    `
    for (const [names, start] of [
      ['rc.cjs', 'module.exports ='], ['cjs/rc.js', '/* export */ module.exports ='],
      ['rc.mjs', 'export default'], ['esm/rc.js', 'export default await'],
    ]) {
      const { load } = createLoader({ names, live: true })
      for (const value of ['1', '2', '{', '1']) {
        write(names, start + ' ' + value)
        await see(load)
      }
    }`,
  )
  expect(seen).toEqual(Array(4).fill([1, 2, 'LOAD_FAILED', 1]).flat())
})

test('an edit of a file that a CommonJS config requires is seen', () => {
  const dir = tree({ 'rc.cjs': 'module.exports = require("./part.json")', 'part.json': '1' })
  const seen = run(
    dir,
    `
    const { loadSync } = createLoader({ names: 'rc.cjs', live: true })
    await see(loadSync)
    write('part.json', '2')
    await see(loadSync)`,
  )
  expect(seen).toEqual([1, 2])
})

test('a sync load of a changed ES module is refused, not answered with the old value', () => {
  const dir = tree({ 'rc.mjs': 'export const a = 1', 'slow.mjs': 'export default await 1' })
  const seen = run(
    dir,
    `
    const { load, loadSync } = createLoader({ names: 'rc.mjs', live: true })
    await see(loadSync)
    write('rc.mjs', 'export const a = 2')
    await see(loadSync)
    await see(load)
    await see(createLoader({ names: 'slow.mjs' }).loadSync)`,
  )
  expect(seen).toEqual([{ a: 1 }, 'ASYNC_ONLY', { a: 2 }, 'ASYNC_ONLY'])
})

test('an ES module that lacked an import loads once that exists', () => {
  const seen = run(
    tree({ 'rc.mjs': 'export { default } from "./part.mjs"' }),
    `
    const { load } = createLoader({ names: 'rc.mjs' })
    await see(load)
    write('part.mjs', 'export default 1')
    await see(load)`,
  )
  expect(seen).toEqual(['LOAD_FAILED', 1])
})

test('a live loader holds no more memory after many paths and edits', () => {
  const [growth] = run(
    tree({}),
    `
    const { loadSync } = createLoader({ names: 'rc.cjs', live: true })
    function heapAfter(from, to) {
      for (let n = from; n < to; n++) {
        if (n % 50 === 0) write('rc.cjs', 'module.exports = Array(50000).fill(' + n + ')')
        loadSync(String(n).padEnd(250, '-') + '/x.js')
      }
      gc()
      return process.memoryUsage().heapUsed
    }
    const before = heapAfter(0, 1000)
    seen.push(heapAfter(1000, 9000) - before)`,
  )
  // To keep the paths would take over 2 MB, and the versions over 60 MB.
  expect(growth).toBeLessThan(1_000_000)
})

test('an unreadable directory or file is an error, never the config above it', () => {
  const dir = tree({ rc: '1', 'a/rc': '2' })
  chmodSync(dir, 0o755)
  const body = `
    if (process.getuid() === 0) process.setuid(65534)
    const { load, loadSync } = createLoader({ names: 'rc' })
    await see(load)
    await see(loadSync)`
  for (const name of ['a', 'a/rc']) {
    chmodSync(join(dir, name), 0)
    const seen = run(dir, body)
    chmodSync(join(dir, name), 0o755)
    expect(seen).toEqual(['FILE_UNREADABLE', 'FILE_UNREADABLE'])
  }
})
