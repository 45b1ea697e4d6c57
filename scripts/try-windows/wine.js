// A Wine prefix of our own, so that the user's programs and their wineserver are left alone.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { installNode } from '../install-node.js'
import { openShell, quote } from '../try-projects/shell.js'

const NODE = 20
const IDLE_SECONDS = 120

/** @throws if Wine cannot be used here, with what to install */
export function requireWine() {
  const isMissing = (program) => spawnSync(program, ['--version']).status !== 0
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('This compares Wine with Linux, and so needs Linux on x64.')
  }
  if (isMissing('wine') || isMissing('wineserver')) {
    throw new Error(
      'This needs `wine` and `wineserver` on the PATH. On Debian or Ubuntu:\n' +
        '  sudo apt-get install --no-install-recommends wine wine64',
    )
  }
}

/** Prepares the prefix in `dir`. `node` is the start of a command line for Windows' Node. */
export function startWine(dir) {
  const prefix = join(dir, 'wine')
  const bin = installNode(NODE, join(dir, 'node'), 'win32-x64')
  // Without these libraries Wine offers to download nothing, and adds nothing to the desktop's menus.
  const overrides = 'mscoree,mshtml,winemenubuilder.exe='
  const env = `WINEPREFIX=${quote(prefix)} WINEDEBUG=-all WINEDLLOVERRIDES=${overrides}`
  const shell = openShell(dir, join(dir, 'wine.log'))
  // Between two commands the server stays, and after an interrupted run it ends by itself.
  mkdirSync(prefix, { recursive: true })
  shell.run(`${env} wineserver --persistent=${IDLE_SECONDS} >>wine.log 2>&1`, { exits: 'any' })
  // Node refuses to start on the older Windows that Wine may claim to be.
  shell.run(`${env} wine winecfg -v win10 >>wine.log 2>&1`)
  return {
    version: shell.run(`${env} wine --version`).stdout.trim(),
    driveC: join(prefix, 'drive_c'),
    /** Programs in Rust need this library, which Wine 8.0 lacks. */
    runsRust: existsSync(join(prefix, 'drive_c/windows/system32/bcryptprimitives.dll')),
    node: `${env} wine ${quote(join(bin, 'node.exe'))}`,
    /**
     * What goes before `node` for it to find Windows' npm, which only conda-forge's build has. It
     * cannot connect under Wine, so it works from what the same step on Linux has just put in the cache.
     */
    npm:
      existsSync(join(bin, 'npm.cmd')) &&
      `WINEPATH=${quote(`Z:${bin.replaceAll('/', '\\')}`)} npm_config_offline=true ` +
        'npm_config_cache="Z:$(npm config get cache)" npm_config_registry="$(npm config get registry)"',
    /** Each prefix has its own server. It may have ended already. */
    stop: () => shell.run(`${env} wineserver --kill`, { exits: 'any' }),
  }
}
