import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest } from '../workspace.js'
import { runPlainTools } from './findings.js'
import { copyOriginal, hash } from './originals.js'

/** The version of the project's ESLint and Prettier, where it has them. */
export function toolVersions({ tools }, dir) {
  const versionOf = (tool) => {
    const installed = join(dir, tools[tool], 'node_modules', tool)
    return existsSync(installed) ? readManifest(installed).version : 'missing'
  }
  const owned = ['eslint', 'prettier'].filter((tool) => tools[tool])
  return Object.fromEntries(owned.map((tool) => [tool, versionOf(tool)]))
}

export const runScript = ({ manager }, shell, script) =>
  shell.run(`${manager} run ${script}`, { exits: 'any' })

/**
 * How a project behaves without configurator: `{ oracle, versions, exits }`, the last by script.
 * It is measured in a copy, as scripts write files, and kept beside the original.
 */
export function recordBaseline(project, original, shell) {
  const inputs = [project, process.version, statSync(`${original}.ready`).mtimeMs]
  const file = `${original}.${hash(JSON.stringify(inputs)).slice(0, 12)}.json`
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'))

  copyOriginal(project, original, shell)
  const baseline = {
    oracle: runPlainTools(project, shell),
    versions: toolVersions(project, shell.dir),
    exits: Object.fromEntries(
      project.scripts.map((script) => [script, runScript(project, shell, script).status]),
    ),
  }
  writeFileSync(file, JSON.stringify(baseline))
  return baseline
}
