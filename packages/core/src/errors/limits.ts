/** Input beyond these is refused before it can exhaust time or memory. */
export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  /** A larger source file is named and not checked, unless the user raises this. */
  sourceBytes: 5 * 1024 * 1024,
  dataDepth: 100,
  extendsDepth: 32,
  requestBytes: 32 * 1024 * 1024,
} as const

/** Why a source file is not checked, as a clause. */
export function overSourceLimit(bytes: number): string {
  return `over the limit of ${bytes / 1024 / 1024} MiB, which --max-file-size raises`
}
