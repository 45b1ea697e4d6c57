// A fault is a file to plant, with a test for the finding that it must give.
import { rmSync } from 'node:fs'
import { extname, join } from 'node:path'
import { writeFiles } from './shell.js'

function lintFault(file, rule, code) {
  const text = file.endsWith('.vue')
    ? `<script lang="ts">\n${code}export default {}\n</script>\n`
    : code
  // Each linter and plugin has its own prefix for the same rule.
  return { file, text, kind: 'lint', matches: (finding) => finding.rule?.endsWith(rule) }
}

// TypeScript leaves out a file that has the name of another and a lesser extension.
const pathIn = (dir, extension) => `${dir}/Planted${extension.toUpperCase()}.${extension}`

const LINT_FAULTS = {
  'rules-of-hooks': `import { useState } from 'react'

export function planted() {
  return useState(0)
}
`,
  eqeqeq: `export const planted = String(Date.now()) == String(Math.random())\n`,
  'prefer-const': `let planted = 1\nexport const twice = planted * 2\n`,
}

/** A breach of `rule` for each extension. Both the project and its preset must have the rule on. */
export const lintFaults = (dir, rule, extensions) =>
  extensions.map((extension) => lintFault(pathIn(dir, extension), rule, LINT_FAULTS[rule]))

export const formatFault = (file) => ({
  file,
  text: `export const   planted = [ 1,2,\n        3 ]\n`,
  kind: 'format',
  matches: ({ tool, rule }) => tool === 'prettier' || rule?.startsWith('@stylistic/'),
})

export const flowFault = (file) => ({
  file,
  text: `// @flow\n\nexport const planted: number = 'one';\n`,
  kind: 'flow',
  matches: ({ tool }) => tool === 'flow',
})

export const isFound = ({ file, matches }, findings) =>
  findings.some((finding) => finding.file === file && matches(finding))

/** Whether the project's own ESLint, which runs in `dir`, is given this file. */
export const isLinted = ({ faults }, dir, file) =>
  (dir === '.' || file.startsWith(`${dir}/`)) &&
  faults.some((fault) => fault.kind === 'lint' && extname(fault.file) === extname(file))

const plantedFiles = ({ faults, decoys }) => ({
  ...decoys,
  ...Object.fromEntries(faults.map(({ file, text }) => [file, text])),
})

/** Runs `action` with the faults in place. At other times the project's scripts can pass. */
export function withFaults(project, dir, action) {
  const files = plantedFiles(project)
  writeFiles(dir, files)
  try {
    return action()
  } finally {
    for (const file of Object.keys(files)) rmSync(join(dir, file), { force: true })
  }
}
