// What adapters and commands share, beyond the contract.
export type { StockRequest, StockResult } from '../adapter/adapter.ts'
export { pointerText } from './pointer.ts'
export { isRepository } from '../ignore/repository.ts'
export { isBehindIgnore, isIgnoredByAll, type Walker } from '../ignore/tool-ignores.ts'
export { isEntered, isInTree, NEVER_ENTERED, surveyBelow } from '../ignore/walk.ts'
export { overSourceLimit } from '../errors/limits.ts'
export { blame } from '../errors/blame.ts'
export { cannotRead } from '../errors/cannot-read.ts'
export { unlessBroken } from '../errors/unless-broken.ts'
export { MAX_LIVE_DIRS } from '../layers/live-resolvers.ts'
export { LruMap } from '@configurator/locate'
export { inDirectory } from './in-directory.ts'
export { sharePresetsWithPlugins, sharePresetsWithWorkers } from './plugin-workers.ts'
export { byPackage, runProbe } from './probe.ts'
export { AssetCollector } from './eject/asset-collector.ts'
export { sideBySideBin, sideBySideName } from './eject/side-by-side.ts'
export { legacyVersion } from './eject/legacy-version.ts'
export { addSettings, hasTokens } from './extract/add-settings.ts'
export { operandsOf, parseCall, valuesOf } from './extract/calls.ts'
export type { ParsedCall } from './extract/calls.ts'
export { cannotMove, Extraction } from './extract/extraction.ts'
export type { ExtractRequest, ExtractResult, ToolCall } from '../adapter/extraction.ts'
export {
  defaultExport,
  exportedValue,
  hasComputedImport,
  isScript,
  locationUses,
  specifiersIn,
} from './extract/module-syntax.ts'
export type { LocationUse } from './extract/module-syntax.ts'
export {
  filesIn,
  movedConfigScript,
  moveImport,
  resolveLocal,
  specifierFor,
  withImportsMoved,
} from './extract/move-module.ts'
export {
  applyEdits,
  closerOf,
  endOfItem,
  follows,
  insertAt,
  isAt,
  isKey,
  openerOf,
  quoted,
  tokenize,
} from './extract/tokens.ts'
export type { Edit, Token } from './extract/tokens.ts'
export {
  printable,
  printableLines,
  shellOperands,
  shellWord,
  withoutCommands,
} from '../errors/text.ts'
export { contentsOf, remove } from '../files/changes.ts'
export { logLeadsTo, withFixSession, type FixSession } from '../files/fix-session.ts'
export {
  bytesOf,
  isRunning,
  isSame,
  removeFile,
  saveBeside,
  type Expected,
} from '../files/write.ts'
export { spellingOnDisk } from '../files/spelling.ts'
export { gitDirOf } from '../ignore/git/settings.ts'
export { defineAdapter, type DefinedAdapter } from './define/define-adapter.ts'
export type {
  BaseDefinition,
  BasePlace,
  Config,
  Layer,
  Output,
  Part,
  ProjectResult,
  Relocation,
  Setup,
  ToolDefinition,
} from './define/definition.ts'
export { movePath } from './define/layers.ts'
export { mergeConfigs } from './define/merge.ts'
export { findingOf } from './define/check.ts'
export { formatFailed, notFormatted, notUtf8 } from './format-findings.ts'
export { cacheDirOf, writeCached } from './generated/cache-dir.ts'
export {
  authorshipOf,
  checksum,
  recordedCopies,
  withHeader,
  withoutHeader,
} from './generated/header.ts'
export type { Authorship, Copy } from './generated/header.ts'
export { planGeneratedFile, refuseEdited } from './generated/plan.ts'
export { adapterModulesOf, checkAdapter, presetsOf } from '../layers/adapter-modules.ts'
export { languageServer, offsetsIn, withEdits } from './define/program/language-server.ts'
export type { Ask, Range, ServerSettings, TextEdit } from './define/program/language-server.ts'
export { appliesTo, globFrom, relocateGlobs, type Override } from './define/program/overrides.ts'
export { runOnFiles, runsIn, setupOf } from './define/program/runs.ts'
export { BUNDLED } from '../packages/packages.ts'
