import { sep } from 'node:path'
import { PROGRAM_FILE, type Question } from './fact.ts'

const INSTALLED = `${sep}node_modules${sep}`
const CONFIG = /[\\/](?:package|[jt]sconfig[^\\/]*)\.json$/i
const COMPILER = /[\\/]lib[\\/](?:typescript|tsserverlibrary)\.js:\d/

/**
 * The question to record for a read by which TypeScript finds or loads the project's sources.
 * `undefined` for any other read, such as that of a config or an installed package.
 */
export function programQuestion(question: Question, subject: string): Question | undefined {
  if (subject.includes(INSTALLED) || CONFIG.test(subject)) return undefined
  const isAboutSources =
    question === 'contents'
      ? PROGRAM_FILE.test(subject)
      : question === 'entries' ||
        question === 'target' ||
        (question === 'kind' && !subject.endsWith('.json'))
  // A processor or another parser may read files at the same time, for ends of its own.
  if (!isAboutSources || !COMPILER.test(new Error().stack ?? '')) return undefined
  return question === 'entries' ? 'sources' : question
}
