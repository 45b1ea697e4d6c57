import { once } from 'node:events'
import { chmodSync, mkdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, join } from 'node:path'
import { stringify } from 'yaml'
import { packStandalone } from '../../../scripts/pack.js'
import { pnpm } from '../../../scripts/workspace.js'
import { externalTool } from './external-tool.js'
import { tarballs } from './install.js'
import { nodeEnv } from './node-versions.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { commandsOf } from './package-managers.js'
import { run } from '../../support/run.js'
import { repo, scratch, write } from '../../support/tree.js'

/** The path of a package's standalone tarball. */
export const standalone = (name) =>
  oncePerRun(`standalone-${name}`, async (dir) =>
    packStandalone((await tarballs())[`@configurator/${name}`], dir),
  )

/** A registry that has nothing, and lists what it was asked for. */
export async function watchingRegistry() {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(decodeURIComponent(request.url))
    response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    requests,
    close: () => server.close(),
  }
}

async function scriptsOf(manager) {
  if (manager === 'pnpm') return { pnpm: `exec '${pnpm}' "$@"` }
  if (manager !== 'pnpm10') return commandsOf(manager)
  return { pnpm: `exec node '${await externalTool('pnpm', '10.15.0')}/bin/pnpm.cjs' "$@"` }
}

/**
 * An empty project, on a machine with one package manager, whose settings send our scope to `registry`.
 * That stands for the public one, which gets whatever the project does not send elsewhere.
 */
export async function newUser(manager, registry) {
  const top = scratch()
  const dir = write(join(top, 'project'), { 'package.json': { name: 'app', private: true } })
  mkdirSync(join(dir, '.git'))
  const upstream = (await run('npm', ['config', 'get', 'registry'], { cwd: top })).stdout.trim()
  const npmrc = `registry=${upstream}\n@configurator:registry=${registry}\n`
  write(top, { npmrc })
  if (manager === 'yarn4') {
    const settings = {
      globalFolder: join(top, 'yarn'),
      enableTelemetry: false,
      npmRegistryServer: upstream,
      npmScopes: { configurator: { npmRegistryServer: registry } },
      unsafeHttpWhitelist: ['127.0.0.1'],
    }
    write(dir, { '.yarnrc.yml': stringify(settings) })
  } else if (manager !== 'npm' && manager !== 'git') write(dir, { '.npmrc': npmrc })

  for (const [name, script] of Object.entries(await scriptsOf(manager))) {
    write(top, { [`bin/${name}`]: `#!/bin/sh\n${script}\n` })
    chmodSync(join(top, 'bin', name), 0o755)
  }
  // Not the checkout's own programs, which `pnpm run` puts on the path.
  const path = (await nodeEnv(20)).PATH.split(delimiter).filter((entry) => !entry.startsWith(repo))
  const env = {
    PATH: [join(top, 'bin'), ...path].join(delimiter),
    npm_config_globalconfig: join(top, 'npmrc'),
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  }
  return { top, dir, env }
}
