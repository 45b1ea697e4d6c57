// Runs verdaccio with no uplink, and sends its address to the parent. See registry.js.
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'

const [verdaccio, dir, runner] = process.argv.slice(2)
const { runServer } = createRequire(import.meta.url)(verdaccio)

// npm caches by address, and ports come round again. This makes the address new in every run.
const prefix = `/${basename(dirname(dir))}/`

const server = await runServer({
  self_path: dir,
  storage: join(dir, 'storage'),
  url_prefix: prefix,
  max_body_size: '100mb',
  auth: { htpasswd: { file: join(dir, 'htpasswd') } },
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$all' } },
  web: { enable: false },
  log: { type: 'stdout', level: 'error' },
})
server.prependListener('request', (request) => {
  request.url = request.url.replace(prefix, '/')
})
server.listen(0, '127.0.0.1', () => {
  writeFileSync(`${dir}.pid`, String(process.pid))
  process.send(`http://127.0.0.1:${server.address().port}${prefix}`)
})

// A runner that was killed cannot stop this process. The probe then throws, which ends it.
setInterval(() => process.kill(Number(runner), 0), 1000)
