import type { Adapter } from '@configurator/core'

interface Source {
  readonly load: () => Promise<{ readonly adapter: Adapter }>
  /** The URL from which another process can import it, if there is one. */
  readonly locate: () => string | undefined
}

/** The tools that serve every project, by name, each from its lightest module. Presets bring the others. */
export const ADAPTERS = new Map<string, Source>([
  ['eslint', at(() => import.meta.resolve('@configurator/eslint'))],
  ['prettier', at(() => import.meta.resolve('@configurator/prettier/adapter'))],
  ['flow', at(() => import.meta.resolve('@configurator/flow/adapter'))],
])

/** Each name is spelt out where it is resolved, as `pack` has to find and replace it. */
function at(locate: () => string): Source {
  return { locate, load: () => import(locate()) as Promise<{ adapter: Adapter }> }
}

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
