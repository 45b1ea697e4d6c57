import { expect, onTestFinished, test } from 'vitest'
import { join } from 'node:path'
import { editManifest } from '../../../scripts/copy-example.js'
import { languageServer } from '../../support/lsp.js'
import { configurator, stockFlow } from '../../support/run.js'
import { installed, preset, tree } from '../../support/tree.js'

const declaring = (type) =>
  preset(`preset-${type}`, {
    '.flowconfig': '[libs]\n./libdefs\n\n[options]\nbuiltin_lib=core-only\n',
    'libdefs/build.js': `declare const BUILD: ${type};\n`,
  })

/** Starts Flow's server and its language server as an editor does, and gives the faulty lines. */
async function linesInEditor(dir) {
  expect(await stockFlow(dir, ['start', '--wait'])).toMatchObject({ code: 0 })
  const cli = join(dir, 'node_modules/flow-bin/cli.js')
  const client = await languageServer(process.execPath, [cli, 'lsp'], { cwd: dir })
  const published = client.next(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) => uri === client.uri('a.js') && diagnostics.length > 0,
  )
  await client.open('a.js')
  const { diagnostics } = await published
  await client.stop()
  return diagnostics.map(({ range, code }) => `${range.start.line + 1} ${code}`)
}

test("plain flow lsp uses the preset's libdefs after sync, and the next preset's after another", async () => {
  const dir = tree({
    'package.json': { configurator: 'preset-number', devDependencies: { 'flow-bin': '*' } },
    'node_modules/flow-bin': installed('flow-bin'),
    ...declaring('number'),
    ...declaring('string'),
    'a.js': '// @flow\nexport const a: string = BUILD\nexport const b: number = BUILD\n',
  })
  onTestFinished(() => stockFlow(dir, ['stop']))

  expect(await configurator(dir, ['sync'])).toMatchObject({ code: 0 })
  expect(await linesInEditor(dir)).toEqual(['2 incompatible-type'])

  editManifest(dir, { configurator: 'preset-string' })
  expect(await configurator(dir, ['sync'])).toMatchObject({ code: 0 })
  expect(await linesInEditor(dir)).toEqual(['3 incompatible-type'])
})
