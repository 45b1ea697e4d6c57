// A TypeScript application, in features of ten modules. Each feature builds on two earlier ones.
const FEATURE = 10

const dirOf = (feature) => `feature${feature}`

const model = (n) => `export type Status${n} = 'draft' | 'open' | 'paid'

export interface Item${n} {
  readonly id: string
  readonly status: Status${n}
  readonly amount: number
  readonly tags: readonly string[]
  readonly owner?: { readonly name: string; readonly email: string }
}

export interface Store${n} {
  get(id: string): Promise<Item${n} | undefined>
  list(): Promise<Item${n}[]>
  put(item: Item${n}): Promise<void>
}

export function describe${n}(item: Item${n}): string {
  switch (item.status) {
    case 'draft':
      return \`Draft \${item.id}\`
    case 'open':
      return \`\${item.id} owes \${item.amount.toFixed(2)}\`
    case 'paid':
      return \`Paid by \${item.owner?.name ?? 'nobody'}\`
  }
}
`

/** `uses` are the services that this one calls, as `[name, specifier]`. */
const service = (n, name, uses, isFaulty) => `${uses
  .map(([used, from]) => `import { ${used} } from '${from}'\n`)
  .join('')}import { describe${n}, type Item${n}, type Store${n} } from './model'

export interface Summary {
  readonly total: number
  readonly lines: string[]
  readonly byTag: Map<string, Item${n}[]>
}

function groupByTag(items: readonly Item${n}[]): Map<string, Item${n}[]> {
  const groups = new Map<string, Item${n}[]>()
  for (const item of items) {
    for (const tag of item.tags) {
      groups.set(tag, [...(groups.get(tag) ?? []), item])
    }
  }
  return groups
}

export class Ledger {
  readonly #store: Store${n}

  constructor(store: Store${n}) {
    this.#store = store
  }

  async settle(id: string): Promise<boolean> {
    const item = await this.#store.get(id)
    if (item?.status !== 'open') return false
    ${isFaulty ? '' : 'await '}this.#store.put({ ...item, status: 'paid', amount: 0 })
    return true
  }
}

export async function ${name}(store: Store${n}): Promise<Summary> {
  const items = (await store.list()).filter(({ amount }) => amount > 0)
  const lines = items.map((item) => describe${n}(item).trim())
  let total = items.reduce((sum, { amount }) => sum + amount, 0)
${uses.map(([used]) => `  total += (await ${used}(store)).total\n`).join('')}  if (total > 1000) total -= 1
  return { total, lines, byTag: groupByTag(items) }
}
`

/** `count` files by path. One in 25 has a floating promise, and nothing imports `leaf`. */
export function typedSources(count) {
  const sources = {}
  const features = count / FEATURE
  const nameOf = (feature, part) => `summarise${feature}x${part}`
  for (let n = 0; n < features; n++) {
    sources[`src/${dirOf(n)}/model.ts`] = model(n)
    for (let part = 1; part < FEATURE; part++) {
      const earlier = part === 1 && n > 0 ? [...new Set([n >> 1, Math.floor(n / 3)])] : []
      const uses = [
        ...earlier.map((other) => [nameOf(other, 5), `../${dirOf(other)}/service5`]),
        ...(part > 1 ? [[nameOf(n, part >> 1), `./service${part >> 1}`]] : []),
      ]
      const isFaulty = (n * FEATURE + part) % 25 === 3
      sources[`src/${dirOf(n)}/service${part}.ts`] = service(n, nameOf(n, part), uses, isFaulty)
    }
  }
  return { sources, leaf: `src/${dirOf(features >> 1)}/service9.ts` }
}
