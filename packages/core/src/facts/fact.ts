import {
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  type Dirent,
  type Stats,
} from 'node:fs'
import { join, sep } from 'node:path'
import { codeOf } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { observeAgain } from './observations.ts'
import { digest, readStamped, signatureOf, splitStamp, statusOf, type Stamp } from './stamp.ts'

/** What TypeScript takes into a program, unless it is given more extensions. */
export const PROGRAM_FILE = /\.(?:[cm]?[jt]sx?|json)$/i

const QUESTIONS = {
  contents: stampOfFile,
  /** The contents of a file that Node.js has run. */
  code: stampOfFile,
  /**
   * The fields of a package.json that affect module resolution. Its other fields, ours among them,
   * change more often.
   */
  manifest: (path: string): Stamp => {
    const stats = statusOf(path)
    return stats
      ? `${signatureOf(stats)}|${digest(resolutionFieldsOf(readFileSync(path, 'utf8')))}`
      : '|-'
  },
  kind: (path: string): Stamp => {
    const own = typeOf(lstatSync(path, { throwIfNoEntry: false }))
    return `|${own}${own === 'l' ? typeOf(statusOf(path)) : own}`
  },
  entries: (dir: string): Stamp => stampOfDirectory(dir, (entry) => typeOf(entry) + entry.name),
  /** The entries that can matter to TypeScript's search for the files of a program. */
  sources: (dir: string): Stamp =>
    stampOfDirectory(dir, (entry) =>
      entry.isFile() && !PROGRAM_FILE.test(entry.name) ? [] : typeOf(entry) + entry.name,
    ),
  /** What a node_modules, or a scope in it, offers to `import`. Caches come and go there, and do not count. */
  packages: (dir: string): Stamp =>
    stampOfDirectory(dir, (entry) =>
      entry.name.startsWith('.')
        ? []
        : entry.name + (entry.isSymbolicLink() ? readlinkSync(join(dir, entry.name)) : ''),
    ),
  target: (path: string): Stamp => `|${realpathSync.native(path)}`,
  /** As a digest, since a variable may hold a secret. */
  variable: (name: string): Stamp => `|${digest(JSON.stringify([process.env[name]]))}`,
  /** The names of all variables. Code that has listed them depends on that list. */
  environment: (): Stamp => `|${digest(Object.keys(process.env).sort().join('\0'))}`,
}

export type Question = keyof typeof QUESTIONS

/**
 * Something that a result was worked out from, as plain data. While all its facts hold, the same
 * work would give the same result.
 */
export type Fact = readonly [question: Question | 'observation', subject: string, answer: Stamp]

function typeOf(entry: Stats | Dirent | undefined): string {
  if (!entry) return '-'
  return entry.isFile() ? 'f' : entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : '?'
}

function stampOfFile(path: string): Stamp {
  const stats = statusOf(path)
  return stats?.isFile() ? readStamped(path).stamp : `|${typeOf(stats)}`
}

function resolutionFieldsOf(text: string): string {
  try {
    const { name, version, type, main, exports, imports } = JSON.parse(text) as Record<
      string,
      unknown
    >
    return JSON.stringify([name, version, type, main, exports, imports])
  } catch {
    // For invalid JSON, compare the whole text.
    return text
  }
}

function stampOfDirectory(dir: string, describe: (entry: Dirent) => string | []): Stamp {
  const stats = statusOf(dir)
  const entries = stats ? readdirSync(dir, { withFileTypes: true }).flatMap(describe) : []
  return `${signatureOf(stats)}|${entries.length > 0 ? digest(entries.sort().join('\0')) : '-'}`
}

/** Turns a system error, such as EACCES, into an answer: the traced code got the same error. */
function orErrorCode(answer: () => Stamp): Stamp {
  try {
    return answer()
  } catch (error) {
    const code = codeOf(error)
    if (code === undefined) throw error
    return `|${code}`
  }
}

export function ask(question: Question, subject: string): Fact {
  const answer = orErrorCode(() => {
    // Installed files are many and seldom written again, so a signature alone will do for them.
    const isInstalled =
      QUESTIONS[question] === stampOfFile && subject.includes(`${sep}node_modules${sep}`)
    const signature = isInstalled ? signatureOf(statusOf(subject)) : ''
    return signature ? `${signature}|` : QUESTIONS[question](subject)
  })
  return [question, subject, answer]
}

/** Checks facts against the disk. */
export class Verifier {
  readonly #files: Files

  /** @param files a view of the disk as it is now */
  constructor(files: Files) {
    this.#files = files
  }

  /** The fact if it still holds, with a fresh signature if need be, or `undefined` if it is stale. */
  renew(fact: Fact): Fact | undefined {
    const now = this.update(fact)
    return now === fact || splitStamp(now[2])[1] === splitStamp(fact[2])[1] ? now : undefined
  }

  /** The same question with its present answer. */
  update(fact: Fact): Fact {
    const [question, subject, answer] = fact
    const [signature] = splitStamp(answer)
    const now = orErrorCode(() => {
      if (question === 'observation') return observeAgain(this.#files, subject)
      return signature && signature === signatureOf(statusOf(subject))
        ? answer
        : QUESTIONS[question](subject)
    })
    return now === answer ? fact : [question, subject, now]
  }
}
