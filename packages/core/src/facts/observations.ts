import { basename } from 'node:path'
import type { Files, Observation } from '../files/files.ts'
import type { Fact } from './fact.ts'
import { digest, type Stamp } from './stamp.ts'

function brief(answer: unknown): Stamp {
  const text = JSON.stringify(answer ?? null)
  return `|${text.length < 32 ? text : digest(text)}`
}

const reported = new WeakMap<Files, number>()

/** What a reader of configuration has seen since the last call, in a form that is small enough to store. */
export function factsOfFiles(files: Files): Fact[] {
  const all = files.observations()
  const fresh = all.slice(reported.get(files))
  reported.set(files, all.length)
  return fresh.map(({ question, args, answer }) => [
    'observation',
    [question, ...args].join('\0'),
    brief(answer),
  ])
}

export function observeAgain(files: Files, subject: string): Stamp {
  const [question, path, ...names] = subject.split('\0') as [
    Observation['question'],
    string,
    ...string[],
  ]
  return brief(
    question === 'find'
      ? files.find(path, names).map((file) => basename(file))
      : files[question](path),
  )
}
