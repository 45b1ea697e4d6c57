import { expect, test } from 'vitest'
import { installed, preset, under } from '../../support/tree.js'
import { project, ROUTES } from './routes.js'

// As eslint-plugin-prettier: a rule waits for a worker thread, which asks its own Prettier.
const PLUGIN = under('node_modules/eslint-plugin-asks', {
  'package.json': { name: 'eslint-plugin-asks', peerDependencies: { prettier: '*' } },
  'node_modules/prettier': installed('prettier', 'packages/prettier'),
  'worker.mjs': `
    import { workerData } from 'node:worker_threads'
    import prettier from 'prettier'
    const { file, port, signal } = workerData
    const { semi } = (await prettier.resolveConfig(file)) ?? {}
    port.postMessage('semi: ' + semi)
    Atomics.store(signal, 0, 1)
    Atomics.notify(signal, 0)`,
  'index.js': `
    const threads = require('node:worker_threads')
    exports.rules = { ask: { create: (context) => ({ Program(node) {
      const { port1, port2: port } = new threads.MessageChannel()
      const signal = new Int32Array(new SharedArrayBuffer(4))
      const workerData = { file: context.filename, port, signal }
      new threads.Worker(require.resolve('./worker.mjs'), { workerData, transferList: [port], execArgv: [''] })
      Atomics.wait(signal, 0, 0, 30000)
      context.report({ node, message: threads.receiveMessageOnPort(port1).message })
    } }) } }`,
})

test.each(ROUTES)(
  "an ESLint plugin that asks Prettier gets the preset's options: $name",
  async (route) => {
    const { tool } = project(route, {
      'package.json': { configurator: 'a' },
      ...PLUGIN,
      ...preset('a', {
        '.eslintrc': { plugins: ['asks'], rules: { 'asks/ask': 2 } },
        '.prettierrc': { semi: false },
      }),
      'a.js': 'a\n',
    })
    const { stdout, stderr } = await tool('eslint', 'a.js')
    expect([stdout, stderr]).toEqual([expect.stringContaining('semi: false'), ''])
  },
)
