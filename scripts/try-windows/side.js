// One project on one system. Steps see the same interface on Linux and under Wine.
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join, posix, win32 } from 'node:path'
import { fileURLToPath } from 'node:url'
import { openShell, quote, writeFiles } from '../try-projects/shell.js'
import { readManifest } from '../workspace.js'

const LAUNCH = fileURLToPath(new URL('launch.js', import.meta.url))
/** As in "Program Files (x86)": spaces, capitals, and what a glob would take for a group. */
const PLACE = 'My Work (x86)'
/** In the name of a cache directory. */
const ROOT_CHECKSUM = /(?<=configurator[\\/]+\w+)-[\da-f]{8}\b/g
/**
 * The bins would be Linux's symbolic links, which Wine cannot remove once they lead nowhere. With each
 * address in the lock file, Windows' npm needs no more than is in the cache.
 */
const FOR_WINDOWS = '--os=win32 --cpu=x64 --no-bin-links --omit-lockfile-registry-resolved=false'

export const crlf = (content) =>
  (typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`).replace(
    /\r?\n/g,
    '\r\n',
  )

/** Other ways to write a path that Windows takes. On Linux each leaves it as it is. */
const SPELLINGS = {
  exact: (path) => path,
  // As VS Code has it.
  drive: (path) => path.replace(/^C:/, 'c:'),
  upper: (path) => path.toUpperCase(),
}

/** @param wine from `startWine`, or none for Linux */
export function openSide(runDir, name, log, wine) {
  const dir = join(wine?.driveC ?? join(runDir, 'linux'), PLACE, name)
  const root = wine ? win32.join('C:\\', PLACE, name) : dir
  const shell = openShell(dir, log)
  const jobs = openShell(join(runDir, name), log)

  const spell = (path, spelling = 'exact') =>
    wine ? SPELLINGS[spelling](path.replaceAll('/', '\\')) : path
  const path = (file, spelling) => spell(posix.join(root.replaceAll('\\', '/'), file), spelling)

  /** Paths in the project as `<root>/src/a.js`, whichever way they were written. */
  function portable(text) {
    const names = root.split(/[\\/]/).map((one) => one.replace(/[$()*+.?[\]^{|}]/g, '\\$&'))
    const start = names.join('[\\\\/]+')
    return text
      .replace(ROOT_CHECKSUM, '')
      .replace(
        new RegExp(`${start}((?:[\\\\/]+[\\w .@-]+)*)`, 'gi'),
        (_, rest) => `<root>${rest.replace(/\\+/g, '/')}`,
      )
  }

  function launch(job, exits, env = '') {
    rmSync(join(jobs.dir, 'result.json'), { force: true })
    writeFiles(jobs.dir, { 'job.json': job })
    // Windows' Node cannot use a Linux pipe as a standard stream.
    jobs.run(`${env} ${wine?.node ?? 'node'} ${quote(LAUNCH)} </dev/null >>${quote(log)} 2>&1`)
    const { status, stdout, stderr } = JSON.parse(readFileSync(join(jobs.dir, 'result.json')))
    appendFileSync(log, `${JSON.stringify(job)}\n${stdout}${stderr}[exit ${status}]\n\n`)
    if (!exits.includes(status)) {
      const command = [job.script, ...(job.args ?? [])].join(' ')
      throw new Error(`\`${command}\` exited ${status}\n${`${stderr}${stdout}`.slice(0, 800)}`)
    }
    return { status, stdout: portable(stdout), stderr: portable(stderr) }
  }

  function scriptOf(command, spelling) {
    const owners = { configurator: '@configurator/cli', tsc: 'typescript' }
    const owner = posix.join('node_modules', owners[command] ?? command)
    const { bin } = readManifest(join(dir, owner))
    return path(posix.join(owner, bin[command] ?? bin), spelling)
  }

  const write = (files) =>
    writeFiles(
      dir,
      Object.fromEntries(Object.entries(files).map(([file, content]) => [file, crlf(content)])),
    )
  const read = (file) => readFileSync(join(dir, file), 'utf8')
  const npmInstall = () => shell.run(wine ? `npm install ${FOR_WINDOWS}` : 'npm install')

  return {
    dir,
    spell,
    path,
    read,
    write,
    /** Without Windows' npm, this machine's does the install. */
    eject() {
      const job = { script: scriptOf('configurator'), args: ['eject', '--yes'], cwd: root }
      if (!wine || wine.npm) return launch(job, [0], wine?.npm)
      launch({ ...job, args: [...job.args, '--no-install'] }, [0])
      shell.run('rm -r node_modules package-lock.json')
      npmInstall()
    },
    /** Runs the command of an installed package. `spelling` is that of the working directory, and `own` of the command. */
    run: (command, args, { cwd = '.', spelling, own, input, exits = [0] } = {}) =>
      launch({ script: scriptOf(command, own), args, cwd: path(cwd, spelling), input }, exits),
    serve: (requests) =>
      JSON.parse(launch({ script: scriptOf('configurator'), cwd: root, requests }, [0]).stdout),
    create(files, tarballs) {
      rmSync(dir, { recursive: true, force: true })
      mkdirSync(dir, { recursive: true })
      cpSync(tarballs, join(dir, 'vendor'), { recursive: true })
      write(files)
      npmInstall()
      shell.run('git init -q && git config core.autocrlf false')
      shell.commit('Create the project')
    },
    reset: () => shell.run('git checkout -q . && git clean -qfd && rm -rf node_modules/.cache'),
    /** The text of each file that differs from the commit, or `null` for one that is gone. */
    changes() {
      const { stdout } = shell.run(
        'git ls-files -z --modified --others --exclude-standard -- ":!*-lock.json"',
      )
      const files = stdout.split('\0').filter(Boolean).sort()
      return Object.fromEntries(
        files.map((file) => [file, existsSync(join(dir, file)) ? read(file) : null]),
      )
    },
  }
}
