import type { Readable, Writable } from 'node:stream'
import type { Changes, Methods } from '../engine/messages.ts'

/** Speaks the Language Server Protocol. As that protocol demands, it ends the process when it is done. */
export async function serveLsp(
  methods: Methods & Partial<Changes>,
  input: Readable,
  output: Writable,
): Promise<void> {
  const { listen } = await import('./server.ts')
  listen(methods, input, output)
}
