import fs, { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { env } from 'node:process'
import { fileURLToPath } from 'node:url'
import type { Question } from './fact.ts'

/** Whether the tracing reports this question while the action runs. */
export type Sees = (question: Question, action: () => unknown) => boolean

const require = createRequire(import.meta.url)
const file = fileURLToPath(import.meta.url)

/**
 * Tries each way of reading. The tracing patches Node.js, and a release, a flag or a preloaded
 * module can defeat a patch without any error.
 */
export function seesReads(sees: Sees): boolean {
  return (
    // With an encoding it does not go through `openSync`, which would be seen in its place.
    sees('contents', () => readFileSync(file, 'utf8')) &&
    sees('contents', () => fs.readFileSync(file)) &&
    sees('kind', () => fs.promises.access(file).catch(() => {})) &&
    sees('kind', () => existsSync(file)) &&
    sees('entries', () => readdirSync(dirname(file))) &&
    sees('entries', () => require.resolve('./no such module')) &&
    sees('variable', () => process.env.PATH) &&
    sees('variable', () => env.PATH) &&
    sees('environment', () => Object.keys(process.env))
  )
}

/** Whether `require` is seen to read what it loads. */
export function seesRequire(sees: Sees): boolean {
  return sees('contents', () => {
    const manifest = require.resolve('../package.json')
    Reflect.deleteProperty(require.cache, manifest)
    require(manifest)
  })
}
