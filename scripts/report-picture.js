// Draws docs/report.svg from what `configurator check` prints on a terminal.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { copyExample, linkDependencies } from './copy-example.js'
import { inTerminal } from './in-terminal.js'
import { root } from './workspace.js'

const EXAMPLE = 'react-app'
const FILE = 'src/Avatar.jsx'
const SOURCE = `// @flow
export function Avatar(props: { url: string, size: number }): React.Node {
  const label: string = props.size;
  if (props.size == 0) return null;
  return <img src={ props.url } alt={label}/>
}
`
const COLUMNS = 92
const [CELL, ROW, MARGIN] = [8.4, 19, 18]
const COLORS = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff' }

function report() {
  const dir = mkdtempSync(join(tmpdir(), 'configurator-picture-'))
  try {
    linkDependencies(EXAMPLE, copyExample(EXAMPLE, dir))
    writeFileSync(join(dir, FILE), SOURCE)
    const argv = [process.execPath, join(root, 'packages/cli/bin.js'), 'check', FILE]
    const errors = join(dir, 'errors.log')
    const env = { ...process.env, FORCE_COLOR: '1' }
    const options = { cwd: dir, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }
    const { status, stdout, error } = spawnSync(...inTerminal(argv, COLUMNS, errors), options)
    if (error) throw error
    if (status !== 1) throw new Error(`check exited with ${status}: ${readFileSync(errors)}`)
    return stdout.trimEnd().split('\r\n')
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}

const style = { color: undefined, weight: undefined }

/** Each word is put at its own column, so that the carets line up in whatever font the reader has. */
function draw(line, index) {
  const words = []
  let column = 0
  // eslint-disable-next-line no-control-regex -- the codes of colours
  for (const [text, code] of line.matchAll(/\x1b\[(\d+)m| +|[^ \x1b]+/g)) {
    if (code === undefined) {
      if (text.trim()) words.push(word(text, column, index))
      column += text.length
    } else if (code.length === 2 && code[0] === '3') style.color = COLORS[code]
    else style.weight = { 1: 'bold', 2: 'dim' }[code]
  }
  return words.join('')
}

function word(text, column, row) {
  const attributes = [
    `x="${(MARGIN + column * CELL).toFixed(1)}" y="${MARGIN + 14 + row * ROW}"`,
    `textLength="${(text.length * CELL).toFixed(1)}"`,
    style.color && `fill="${style.color}"`,
    { bold: 'font-weight="bold"', dim: 'opacity=".65"' }[style.weight],
  ]
  const escaped = text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
  return `<text ${attributes.filter(Boolean).join(' ')}>${escaped}</text>`
}

const lines = [`$ configurator check ${FILE}`, ...report()]
const [width, height] = [Math.ceil(COLUMNS * CELL), lines.length * ROW].map((n) => n + 2 * MARGIN)
writeFileSync(
  join(root, 'docs/report.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
<g fill="#e6edf3" font-family="Menlo, 'DejaVu Sans Mono', Consolas, monospace" font-size="14">
${lines.map(draw).filter(Boolean).join('\n')}
</g>
</svg>
`,
)
