/** Set `FUZZ_SEED` and `FUZZ_ROUNDS`, a factor, to search further than the default run does. */
const SEED = Number(process.env.FUZZ_SEED ?? 1)
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1)

/** Texts that are strung together from `pieces`, the same ones for each seed. */
export function* randomTexts(pieces, count, lengths = [1, 3, 8, 30]) {
  let state = SEED
  function pick(list) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return list[Math.floor((state / 2 ** 32) * list.length)]
  }
  for (let round = 0; round < count * ROUNDS; round++)
    yield Array.from({ length: pick(lengths) }, () => pick(pieces)).join('')
}

/** What `action` gives, or `{ refused }` with the code of one of our errors. Any other names the input. */
export function outcomeOf(input, action) {
  try {
    return action()
  } catch (cause) {
    if (cause.name === 'ConfiguratorError') return { refused: cause.code }
    throw new Error(`Crashed on ${JSON.stringify(input)}`, { cause })
  }
}
