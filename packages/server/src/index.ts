export { Engine } from './engine/engine.ts'
export type { EngineOptions } from './engine/engine.ts'
export type {
  Buffers,
  FormatParams,
  FormatResult,
  LintParams,
  LintResult,
} from './engine/messages.ts'
export { serveLsp } from './lsp/start.ts'
export { serveRpc } from './rpc/serve.ts'
