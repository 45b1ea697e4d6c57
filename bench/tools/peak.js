import { join } from 'node:path'

const PRELOAD = JSON.stringify(join(import.meta.dirname, 'peak-memory.cjs'))

/** Runs a command of ours, and adds its peak memory in MB to `peaks`. Its child processes do not count. */
export async function withPeak(peaks, run) {
  const result = await run({ env: { NODE_OPTIONS: `--require ${PRELOAD}` } })
  peaks.push(/^peak (\d+)$/m.exec(result.stderr)[1] / 1024)
  return result
}
