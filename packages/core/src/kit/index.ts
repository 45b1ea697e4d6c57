// What adapters and commands share, beyond the contract.
export type { StockRequest, StockResult } from '../adapter.ts'
export { declaredTool } from '../find-tool.ts'
export { pointerText } from '../pointer.ts'
export { blame } from './blame.ts'
export { byPackage, runProbe } from './probe.ts'
export { apartBin, apartName } from '../eject/apart.ts'
export { heldVersion } from '../eject/held.ts'
