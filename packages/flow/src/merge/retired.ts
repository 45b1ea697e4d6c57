import type { Setting } from '../setting.ts'

/** What Flow once took and its newest release stops at. Any other unknown name is a mistake. */
export const RETIRED_OPTIONS = new Set(
  `casting_syntax exact_by_default flowlib no_flowlib prelude strip_root traces temp_dir log.file
  suppress_comment suppress_type types_first well_formed_exports well_formed_exports.includes
  inference_mode enforce_local_inference_annotations unsafe.enable_getters_and_setters
  module.resolver max_literal_length conditional_type mapped_type tuple_enhancements type_guards
  use_mixed_in_catch_variables experimental.abstract_locations experimental.const_type_params
  experimental.strict_type_args experimental.strict_call_arity experimental.types_first
  experimental.well_formed_exports experimental.well_formed_exports.whitelist experimental.fox
  experimental.casting_syntax.only_support_as.excludes experimental.deprecated_utilities.excludes
  experimental.deprecated_colon_extends.excludes experimental.importable_global_libdefs
  experimental.llm_context.include_imports experimental.opaque_type_new_bound_syntax
  experimental.allow_variance_keywords
  experimental.tslib experimental.typescript_global_library_definition_discovery
  saved_state.allow_reinit saved_state.direct_serialization saved_state.reinit_on_lib_change
  sharedmemory.dep_table_pow sharedmemory.dirs sharedmemory.hash_table_pow sharedmemory.heap_size
  sharedmemory.log_level sharedmemory.minimum_available`.split(/\s+/),
)

export const RENAMED_OPTIONS = new Map([
  ['experimental.component_syntax', 'component_syntax'],
  ['experimental.enums', 'enums'],
  ['experimental.pattern_matching', 'pattern_matching'],
])

export const RETIRED_LINTS = new Set([
  'deprecated-call-syntax',
  'deprecated-declare-exports',
  'deprecated-enum-utility',
  'deprecated-utility',
  'dynamic-export',
  'implicit-inexact-object',
  'inexact-spread',
  'signature-verification-failure',
  'unsafe-addition',
  'unused-promise-in-async-scope',
])

export function isRetired({ section, key, value }: Setting): boolean {
  const name = key ?? value
  if (section === 'lints' || section === 'strict') return RETIRED_LINTS.has(name)
  if (section !== 'options') return false
  return RETIRED_OPTIONS.has(name) || /^(esproposal|gc\.worker)\./.test(name)
}
