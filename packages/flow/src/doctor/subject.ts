import type { DiagnoseRequest } from '@configurator/core'
import type { FlowRoot } from '../find-root.ts'
import type { Setting } from '../setting.ts'

export interface Subject extends DiagnoseRequest {
  readonly root: FlowRoot
  /** The lines of each layer that is examined, as they are written. */
  readonly written: readonly Setting[]
  /** The lines that Flow gets. */
  readonly effective: readonly Setting[]
}
