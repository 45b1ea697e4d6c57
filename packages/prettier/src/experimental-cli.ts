// Prettier's experimental command line reads configs by itself, and so cannot be given a preset.
// It is a faster way to the same text, so the regular one does its work.

const FLAG = '--experimental-cli'

/** These tune only its speed. It caches unasked, whereas the regular one deletes a cache that it does not use. */
const SPEED = /^--(no-)?(cache|parallel)$/
const SPEED_WITH_VALUE = ['--cache-location', '--parallel-workers']

export function isExperimental(args: readonly string[]): boolean {
  return args.includes(FLAG) || Boolean(process.env.PRETTIER_EXPERIMENTAL_CLI)
}

/** The arguments that mean the same to the regular command line. */
export function toRegular(args: readonly string[]): string[] {
  const regular: string[] = []
  const rest = args.filter((arg) => arg !== FLAG)
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (arg === '--') return [...regular, arg, ...rest]
    const [name = ''] = arg.split('=', 1)
    if (SPEED_WITH_VALUE.includes(name)) {
      if (name === arg) rest.shift()
    } else if (name === '--config-path') regular.push(arg.replace(name, '--config'))
    else if (name === '--no-ignore') regular.push('--ignore-path=')
    else if (!SPEED.test(name)) regular.push(arg)
  }
  return regular
}
