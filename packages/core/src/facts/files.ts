import type { Files } from '../files/files.ts'
import type { Fact } from './fact.ts'
import { storedObservation } from './observations.ts'

const reported = new WeakMap<Files, number>()

/** What a reader of configuration has seen since the last call, in a form that is small enough to store. */
export function factsOfFiles(files: Files): Fact[] {
  const all = files.observations()
  const fresh = all.slice(reported.get(files))
  reported.set(files, all.length)
  return fresh.map((one) => ['observation', ...storedObservation(one)])
}
