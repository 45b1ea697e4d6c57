import { join } from 'node:path'
import { link, preset, repo, tree } from '../../support/tree.js'
import { field, plugin } from '../../support/prettier.js'

export const dropIn = join(repo, 'packages/prettier-drop-in')
export const CODE = 'a( "b" )\n'

/** A project on preset `a`, with `b` installed too, and the drop-in as its `prettier`. */
export const project = (entries = {}) =>
  tree({
    ...field('a', { devDependencies: { prettier: '*' } }),
    'node_modules/prettier': link(dropIn),
    ...preset('a', {
      '.prettierrc': { semi: false, plugins: ['plugin-x'] },
      '.prettierignore': 'build/\n',
    }),
    ...plugin('node_modules/a', 'x'),
    ...preset('b', { '.prettierrc': { singleQuote: true } }),
    '.gitignore': 'out/\n',
    ...entries,
  })
