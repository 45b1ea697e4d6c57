import { join } from 'node:path'
import { Resolver } from '@configurator/core'
import { resolveConfig } from 'prettier'
import { under } from './tree.js'
import { configFor } from '../../packages/prettier/dist/index.js'

export const field = (configurator = 'a', rest = {}) => ({
  'package.json': { configurator, ...rest },
})

export const optionsOf = async (dir, file, request) =>
  (await configFor(new Resolver(), join(dir, file), request))?.options

export const stockOptions = (dir, file) => resolveConfig(join(dir, file), { editorconfig: true })

/** An ES-module plugin for `*.<suffix>`, which prints the text in capitals after `mark`. */
export const pluginSource = (suffix, mark = '') => `
export const languages = [{ name: '${suffix}', extensions: ['.${suffix}'], parsers: ['${suffix}'] }]
export const parsers = {
  ${suffix}: { astFormat: '${suffix}', parse: (text) => ({ text }), locStart: () => 0, locEnd: () => 0 },
}
export const printers = {
  ${suffix}: { print: ({ node }) => '${mark}' + node.text.replace(/^\\W+/, '').trim().toUpperCase() + '\\n' },
}
`

/** That plugin as the package `plugin-<suffix>`, installed beneath `dir`. */
export const plugin = (dir, suffix, mark) =>
  under(`${dir}/node_modules/plugin-${suffix}`, {
    'package.json': {
      name: `plugin-${suffix}`,
      exports: { require: './no.cjs', import: './index.mjs' },
    },
    'index.mjs': pluginSource(suffix, mark),
    'no.cjs': 'throw new Error("Prettier imports its plugins")',
  })

export const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
