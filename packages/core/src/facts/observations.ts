import { basename } from 'node:path'
import { subjectOf, type Files, type Observation } from '../files/files.ts'
import { digest, type Stamp } from './stamp.ts'

function compactAnswer(answer: unknown): Stamp {
  const text = JSON.stringify(answer ?? null)
  return `|${text.length < 32 ? text : digest(text)}`
}

/** An observation of `Files` as the subject and the answer of a `Fact`. */
export function storedObservation({ question, args, answer }: Observation): [string, Stamp] {
  return [subjectOf(question, args), compactAnswer(answer)]
}

/** The present answer for the subject of a stored observation. */
export function observeAgain(files: Files, subject: string): Stamp {
  const [question, path, ...names] = subject.split('\0') as [
    Observation['question'],
    string,
    ...string[],
  ]
  return compactAnswer(
    question === 'find'
      ? files.find(path, names).map((file) => basename(file))
      : files[question](path),
  )
}
