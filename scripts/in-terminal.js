const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`

/**
 * The program and arguments that run `argv` on a pseudo-terminal, through the system's `script`.
 * Its output has CRLF line ends. Standard error, with the progress line, goes to `errorFile`.
 */
export function inTerminal(argv, columns, errorFile) {
  const line = `stty cols ${columns} rows 40; exec ${argv.map(quote).join(' ')} 2>${quote(errorFile)}`
  return process.platform === 'linux'
    ? ['script', ['-qec', line, '/dev/null']]
    : ['script', ['-q', '/dev/null', 'sh', '-c', line]]
}
