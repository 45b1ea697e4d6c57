// What a project's tools report, run plainly or through `check`, in one form that can be compared.
import { existsSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { isFound, isLinted, withFaults } from './faults.js'
import { hash } from './originals.js'
import { quote } from './shell.js'

export const CONFIGURATOR = 'node_modules/.bin/configurator'

function listFiles(shell) {
  const { stdout } = shell.run('git ls-files --cached --others --exclude-standard')
  return stdout.split('\n').filter((file) => file && existsSync(join(shell.dir, file)))
}

/** A hash of each file that git does not ignore. */
export const snapshot = (shell) =>
  Object.fromEntries(
    listFiles(shell).map((file) => [file, hash(readFileSync(join(shell.dir, file)))]),
  )

export function runForJson(shell, command, options) {
  const { stdout, stderr } = shell.run(command, options)
  try {
    return JSON.parse(stdout)
  } catch (cause) {
    throw new Error(`${command.split(' ')[0]} gave no report\n${stderr.slice(0, 500)}`, { cause })
  }
}

const PLAIN_TOOLS = {
  // Files are named, as no flag that chooses extensions works with every version and config format.
  eslint(project, shell, cwd) {
    const files = listFiles(shell)
      .filter((file) => isLinted(project, cwd, file))
      .map((file) => relative(cwd, file))
    const command = `node_modules/.bin/eslint --format json ${files.map(quote).join(' ')}`
    return runForJson(shell, command, { cwd, exits: [0, 1] }).flatMap(({ filePath, messages }) =>
      messages
        .filter(({ message }) => !message.startsWith('File ignored'))
        .map(({ ruleId, line, severity }) => ({
          file: filePath,
          line,
          rule: ruleId ?? undefined,
          severity: severity === 2 ? 'error' : 'warning',
        })),
    )
  },

  prettier({ prettierScope = '.' }, shell, cwd) {
    const command = `node_modules/.bin/prettier --list-different ${quote(prettierScope)}`
    const { stdout } = shell.run(command, { cwd, exits: [0, 1] })
    return stdout.match(/.+/g)?.map((file) => ({ file })) ?? []
  },

  flow(_, shell, cwd) {
    // Newer versions leave a server behind after `check`; the one pinned here does not.
    const command = 'node_modules/.bin/flow check --json'
    const { errors } = runForJson(shell, command, { cwd, exits: [0, 2] })
    return errors.map(({ message: [{ path, line }] }) => ({ file: path, line }))
  },

  oxlint(_, shell, cwd) {
    const command = 'node_modules/.bin/oxlint --format json'
    const { diagnostics } = runForJson(shell, command, { cwd, exits: [0, 1] })
    return diagnostics.map(({ filename, code, labels, severity }) => ({
      severity,
      file: filename,
      line: labels[0]?.span.line,
      rule: code?.replace(/\((.*)\)/, '/$1'),
    }))
  },
}

function requireFaults(faults, findings) {
  const missed = faults.filter((fault) => !isFound(fault, findings))
  if (missed.length > 0) {
    throw new Error(`No finding for the faults in ${missed.map(({ file }) => file).join(', ')}`)
  }
}

/**
 * Plants the faults and runs the stock `tools`, given with the directory of each.
 * Returns a report: `{ tools, findings, files }`. Throws if they miss a fault.
 */
export function runPlainTools(project, shell, tools = project.tools) {
  return withFaults(project, shell.dir, () => {
    const findings = Object.entries(tools).flatMap(([tool, cwd]) =>
      PLAIN_TOOLS[tool](project, shell, cwd).map((finding) => ({
        ...finding,
        tool,
        file: relative(shell.dir, resolve(shell.dir, cwd, finding.file)),
      })),
    )
    const faults = project.faults.filter(({ kind }) => kind !== 'format' || tools.prettier)
    requireFaults(faults, findings)
    return { tools: Object.keys(tools), findings, files: snapshot(shell) }
  })
}

/** Plants the faults and runs `check`. Returns a report, and throws if it misses a fault. */
export function runCheck(project, shell) {
  return withFaults(project, shell.dir, () => {
    const command = `${CONFIGURATOR} check --format json`
    const { findings, tools } = runForJson(shell, command, { exits: [1] })
    const isExcused = (tool) => project.maySkip?.includes(tool) && tools[tool]?.skipped
    const faults = project.faults.filter(({ kind }) => !isExcused(kind))
    requireFaults(faults, findings)
    const expected = ['eslint', 'prettier', 'flow', ...(tools.oxlint ? ['oxlint'] : [])].filter(
      (tool) => !isExcused(tool),
    )
    return { tools: expected, findings, files: snapshot(shell) }
  })
}

function describe({ file, line, tool, rule, severity }) {
  if (tool === 'prettier') return `${file} prettier`
  return tool === 'eslint' ? `${file}:${line} ${severity} ${rule}` : `${file}:${line} ${tool}`
}

/**
 * The findings of `report` that `other` lacks, as lines of text. Only the tools that both ran count,
 * and the files that both saw with the same text, as commands move and rewrite configs.
 */
export function missingFrom(other, report) {
  const remaining = other.findings.map(describe)
  return report.findings
    .filter(({ tool }) => other.tools.includes(tool) && report.tools.includes(tool))
    .filter(({ file }) => other.files[file] === report.files[file])
    .map(describe)
    .filter((line) => {
      const index = remaining.indexOf(line)
      if (index >= 0) remaining.splice(index, 1)
      return index < 0
    })
}
