import {
  ConfiguratorError,
  isRecord,
  parseData,
  summaryOf,
  type Manifest,
} from '@configurator/core'
import { list } from 'tar/list'

/**
 * The package.json in a package's tarball.
 * @throws `FILE_UNREADABLE`
 */
export function manifestInTarball(file: string): Manifest & { name: string } {
  const chunks: Buffer[] = []
  try {
    list({
      file,
      sync: true,
      strict: true,
      filter: (path) => /^[^/]+\/package\.json$/.test(path),
      onReadEntry: (entry) => entry.on('data', (chunk) => chunks.push(Buffer.from(chunk))),
    })
    const data = parseData(Buffer.concat(chunks).toString(), 'json', file)
    if (isRecord(data) && typeof data.name === 'string') return { ...data, name: data.name }
    throw new Error('it holds no package.json with a name')
  } catch (cause) {
    throw new ConfiguratorError(
      'FILE_UNREADABLE',
      `Cannot read this package: ${summaryOf(cause)}`,
      {
        file,
        fix: 'Name a tarball that `npm pack` made.',
        cause,
      },
    )
  }
}
