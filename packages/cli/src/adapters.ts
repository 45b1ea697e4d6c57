import type { Adapter } from '@configurator/core'

interface Source {
  readonly load: () => Promise<{ readonly adapter: Adapter }>
  /** The URL from which another process can import it, if there is one. */
  readonly locate: () => string | undefined
}

const inPackage = (name: string): Source => ({
  load: () => import(name) as Promise<{ adapter: Adapter }>,
  locate: () => import.meta.resolve(name),
})

/** The tools that serve every project, by name, each from its lightest module. Presets bring the others. */
export const ADAPTERS = new Map<string, Source>([
  ['eslint', inPackage('@configurator/eslint')],
  ['prettier', inPackage('@configurator/prettier/adapter')],
  ['flow', inPackage('@configurator/flow/adapter')],
])

export function addAdapter(adapter: Adapter): void {
  ADAPTERS.set(adapter.tool, {
    load: () => Promise.resolve({ adapter }),
    locate: () => adapter.module,
  })
}

export function loadAdapters(): Promise<Adapter[]> {
  return Promise.all([...ADAPTERS.values()].map(async ({ load }) => (await load()).adapter))
}

export function adapterModules(): string[] {
  return [...ADAPTERS.values()].flatMap(({ locate }) => locate() ?? [])
}
