import { describe, expect, test } from 'vitest'
import { EDITOR_NOTICE, findingsIn } from '../../support/report.js'
import { installedProject, managers, manifest } from './cells.js'

/** For each shipped preset, faults that only its plugins and parsers can find. */
const FAULTS = {
  react: {
    files: {
      'src/Banner.jsx': `import { useState } from 'react';

export default function Banner({ open }) {
  if (open) useState(0);
  return <img src="banner.png" />;
}
`,
      'src/layout.ts': "export const name: string = 'tasks'\n",
    },
    found: [
      'src/Banner.jsx eslint react-hooks/rules-of-hooks',
      'src/Banner.jsx eslint jsx-a11y/alt-text',
      'src/layout.ts prettier',
    ],
  },
  standard: {
    files: {
      'src/layout.js': 'export const name = "tasks";\n',
      'src/old.js': "export const bytes = new Buffer('a')\n",
    },
    found: ['src/layout.js prettier', 'src/old.js eslint n/no-deprecated-api'],
  },
  typescript: {
    files: {
      'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2022'], types: [] } },
      'src/save.ts': 'export function save(write: () => Promise<void>): void {\n  write()\n}\n',
    },
    found: ['src/save.ts eslint @typescript-eslint/no-floating-promises'],
  },
}

describe.each(Object.entries(FAULTS))('the %s preset alone', (name, { files, found }) => {
  const preset = `@configurator/preset-${name}`

  describe.each(managers())('under %s', (manager) => {
    const project = installedProject(manager, () => ({
      files: { 'package.json': manifest(preset, { [preset]: '*' }), ...files },
    }))

    test('reports just the planted faults', async () => {
      const result = await project.bin('configurator', ['check', '--format=json', 'src'])

      expect(findingsIn(result)).toEqual(found)
      const hoists = !['pnpm', 'yarn4'].includes(manager)
      expect(result).toMatchObject({ code: 1, stderr: hoists ? '' : EDITOR_NOTICE })
    })
  })
})
