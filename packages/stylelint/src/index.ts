export { adapter, configure } from './adapter.ts'
