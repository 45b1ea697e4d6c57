import { createHash } from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { writeFiles } from './shell.js'

export const hash = (data) => createHash('sha256').update(data).digest('hex')

/** Generates, installs and commits a project in the shell's directory, unless that was done. */
export function makeOriginal({ generate, files = {}, manager }, shell) {
  const marker = `${shell.dir}.ready`
  const recipe = hash(JSON.stringify([generate, files, manager]))
  if (existsSync(marker) && readFileSync(marker, 'utf8') === recipe) return

  for (const path of [marker, shell.dir]) rmSync(path, { recursive: true, force: true })
  mkdirSync(generate ? dirname(shell.dir) : shell.dir, { recursive: true })
  if (generate) shell.run(`npx --yes ${generate}`, { cwd: '..' })
  writeFiles(shell.dir, files)
  shell.run(`${manager} install --ignore-scripts`)
  shell.run('git init -q')
  shell.commit('Create the project')
  writeFileSync(marker, recipe)
}

// npm replaces a package whole, so its files can be shared. The dot entries of node_modules, which
// are caches and npm's own records, get written in place.
const isPackageFile = (path) => /^node_modules\/[^.]/.test(path)

/** Copies an original to the shell's directory, installed. */
export function copyOriginal({ manager }, original, shell) {
  function copy(parent) {
    mkdirSync(join(shell.dir, parent), { recursive: true })
    for (const entry of readdirSync(join(original, parent), { withFileTypes: true })) {
      if (manager === 'pnpm' && entry.name === 'node_modules') continue
      const path = join(parent, entry.name)
      const [from, to] = [join(original, path), join(shell.dir, path)]
      if (entry.isDirectory()) copy(path)
      else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(from), to)
      else if (isPackageFile(path)) linkSync(from, to)
      else copyFileSync(from, to)
    }
  }
  copy('.')
  // pnpm writes absolute paths into its bins, and links from its store anyway.
  if (manager === 'pnpm') shell.run('pnpm install --frozen-lockfile --prefer-offline')
}
