// Released names that have been replaced.
import type { EjectedAssets } from './adapter/ejected-assets.ts'
import { AssetCollector } from './kit/eject/asset-collector.ts'

/** @deprecated Use `EjectedAssets`. */
export type Belongings = EjectedAssets
/** @deprecated Use `AssetCollector` of `@configurator/core/kit`. */
export const Belongings = AssetCollector
