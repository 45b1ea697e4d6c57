import type { Adapter, Resolver } from '@configurator/core'
import { serves } from './preset-adapters.ts'

/** A file's text after every formatter, since what we write has to pass the project's own `check`. */
export async function formatText(
  resolver: Resolver,
  adapters: readonly Adapter[],
  file: string,
  text: string,
): Promise<string> {
  for (const adapter of adapters.filter((one) => serves(resolver, one, file)))
    text = (await adapter.format?.(resolver, file, text)) ?? text
  return text
}
