import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Tests run the built packages, so a stale build must not reach them. Turborepo skips what is current. */
function build() {
  const script = join(import.meta.dirname, '../../scripts/build.js')
  const { status, stdout, stderr } = spawnSync(process.execPath, [script], { encoding: 'utf8' })
  if (status !== 0) throw new Error(`The build failed.\n${stdout}${stderr}`)
}

/**
 * Gives the run one directory for what its test files share. See `oncePerRun`. A server that they
 * share leaves a `.pid` file there, and is stopped when the run ends.
 */
export default function setup(project) {
  build()
  project.onTestsRerun(build)
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'configurator-run-')))
  project.provide('runDir', dir)
  project.provide('runnerPid', process.pid)
  return () => {
    try {
      for (const name of readdirSync(dir).filter((entry) => entry.endsWith('.pid'))) {
        process.kill(Number(readFileSync(join(dir, name), 'utf8')), 'SIGKILL')
      }
    } finally {
      rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
    }
  }
}
