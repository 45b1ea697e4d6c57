import { createRequire } from 'node:module'
import { join } from 'node:path'
import Ajv from 'ajv'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { preset, tree, write } from '../../../../test/support/tree.js'
import { Resolver } from '../index.ts'

const require = createRequire(import.meta.url)
const ajv = new Ajv()
for (const name of ['field.json', 'manifest.json', 'preset.json'])
  ajv.addSchema(require(`../../schemas/${name}`), name)

const atom = fc.constantFrom('a', ' a ', '', ' ', false, true, null, 1)
const presets = fc.oneof(atom, fc.array(atom, { maxLength: 2 }))
const keyed = (...keys) =>
  fc.dictionary(fc.constantFrom(...keys), fc.oneof(presets, fc.constant({})), { maxKeys: 2 })

function agrees(schema, values, place) {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('a', { '.toolrc': '' }),
    ...preset('p', { '.toolrc': '' }),
  })
  const verdicts = new Set()
  const property = fc.property(values, (value) => {
    write(dir, { [place]: JSON.stringify(value) })
    let code
    try {
      new Resolver().layersOf(join(dir, 'a.js'), 'tool')
    } catch (error) {
      code = error.code
    }
    verdicts.add(code)
    expect(ajv.validate(schema, value)).toBe(code === undefined)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
  return [...verdicts].sort()
}

test('the schema of the field accepts what core accepts', () => {
  const manifests = fc.record({
    configurator: fc.oneof(presets, keyed('default', 'tool', 'Other')),
  })
  expect(agrees('manifest.json', manifests, 'package.json')).toEqual(['FIELD_INVALID', undefined])
})

test('the schema of preset.json accepts what core accepts', () => {
  const values = keyed('extends', '$schema', 'other')
  expect(agrees('preset.json', values, 'node_modules/p/config/preset.json')).toEqual([
    'PRESET_INVALID',
    undefined,
  ])
})
