import { fork } from 'node:child_process'
import { createHash } from 'node:crypto'
import { openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { create, list } from 'tar'
import { inject } from 'vitest'
import { forRegistry } from '../../../scripts/release/for-registry.js'
import { externalTool } from './external-tool.js'
import { tarballs } from './install.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { cleanEnv } from '../../support/run.js'
import { remove, repo, scratch, under, write } from '../../support/tree.js'

/** The scopes that only the run's registry may be asked for. Tests publish under `@fixture`. */
export const SCOPES = ['@configurator', '@fixture']

/** The address of the run's verdaccio, which starts on first use and holds all our packages. */
export function registry() {
  return oncePerRun('registry', async (dir) => {
    const [url, packed] = await Promise.all([start(dir), tarballs()])
    for (const file of Object.values(packed)) await upload(url, forRegistry(file, dir))
    return url
  })
}

/** An .npmrc with which the scopes are installed from `url`, and published to it. */
export function npmrc(url) {
  const scopes = SCOPES.map((scope) => `${scope}:registry=${url}\n`).join('')
  return `${scopes}${url.replace('http:', '')}:_authToken=anonymous\n`
}

/** Packs the entries of a package into `file`. */
export function packEntries(entries, file) {
  const cwd = write(scratch(), under('package', entries))
  create({ file, cwd, sync: true, gzip: true, portable: true }, ['package'])
  remove(cwd)
  return file
}

/** Publishes a tarball. A name and version can be published once in a run. */
export const publish = async (file) => upload(await registry(), file)

/** Starts an empty verdaccio in `dir`, a directory from `oncePerRun`, and returns its address. */
export async function start(dir) {
  const args = [await externalTool('verdaccio', '6.8.0'), dir, inject('runnerPid')]
  const log = join(dir, 'log')
  const output = openSync(log, 'w')
  // It outlives this worker. The global set-up stops it.
  const child = fork(join(repo, 'test/install/support/registry-server.js'), args, {
    env: cleanEnv,
    execArgv: [],
    stdio: ['ignore', output, output, 'ipc'],
  })
  const url = await new Promise((resolve, reject) => {
    child.on('message', resolve).on('error', reject)
    child.on('exit', () => reject(new Error(`verdaccio stopped:\n${readFileSync(log, 'utf8')}`)))
  })
  child.removeAllListeners('exit').disconnect()
  child.unref()
  return url
}

/** The request that `npm publish` makes, without a second of start-up for each package. */
async function upload(url, file) {
  const manifest = manifestIn(file)
  const { name, version } = manifest
  const bytes = readFileSync(file)
  const attachment = `${name}-${version}.tgz`
  const dist = {
    tarball: `${url}${name}/-/${attachment}`,
    shasum: createHash('sha1').update(bytes).digest('hex'),
    integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
  }
  const response = await fetch(url + name.replace('/', '%2f'), {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      _id: name,
      name,
      'dist-tags': { latest: version },
      versions: { [version]: { ...manifest, _id: `${name}@${version}`, dist } },
      _attachments: { [attachment]: { data: bytes.toString('base64'), length: bytes.length } },
    }),
  })
  const answer = await response.text()
  if (!response.ok) throw new Error(`Could not publish ${name}: ${response.status} ${answer}`)
}

function manifestIn(file) {
  const chunks = []
  const onReadEntry = (entry) => entry.on('data', (chunk) => chunks.push(Buffer.from(chunk)))
  list({ file, sync: true, onReadEntry }, ['package/package.json'])
  return JSON.parse(Buffer.concat(chunks).toString())
}
