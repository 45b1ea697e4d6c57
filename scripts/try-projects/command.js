// What the commands try-projects, try-configs and try-windows have in common.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { root } from '../workspace.js'
import { openShell } from './shell.js'

/** Prints the usage for `--help` or a bad option. Otherwise `main` gives the exit code. */
export async function runCommand(usage, readOptions, main) {
  let options
  try {
    options = readOptions()
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`)
    process.exit(2)
  }
  if (options.help) console.log(usage)
  else process.exitCode = await main(options)
}

/** Throws if `--tarballs` or `--dir` cannot serve. */
export function validatePlaces(values) {
  if (values.tarballs && !existsSync(join(values.tarballs, 'overrides.json'))) {
    throw new Error(`${values.tarballs} was not filled by \`pnpm run tarballs\``)
  }
  if (join(resolve(values.dir), '/').startsWith(join(root, '/'))) {
    throw new Error('--dir must be outside the checkout, or the projects would find its packages')
  }
}

export function packCheckout(runDir) {
  console.log('Building and packing')
  openShell(root, join(runDir, 'pack.log')).run('node scripts/build.js && node scripts/tarballs.js')
  return join(root, 'dist/tarballs')
}

export function printTable(header, rows) {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)))
  for (const row of [header, widths.map((width) => '-'.repeat(width)), ...rows]) {
    console.log(`| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
  }
}
