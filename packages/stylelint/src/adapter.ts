import { dirname } from 'node:path'
import { pointerFile, Resolver } from '@configurator/core'
import { defineAdapter, sharePresetsWithPlugins, type Config } from '@configurator/core/kit'
import { lint, settingsFor } from './lint.ts'
import { merge, relocate } from './layers.ts'
import { treeConfig } from './tree-config.ts'

const SCRIPTS = ['js', 'mjs', 'cjs']

export const adapter = defineAdapter({
  tool: 'stylelint',
  title: 'Stylelint',
  module: import.meta.url,
  package: { name: 'stylelint', supports: ({ major }) => major >= 16, supported: '16 or later' },
  configNames: [
    '.stylelintrc',
    ...['json', 'yaml', 'yml', ...SCRIPTS].map((suffix) => `.stylelintrc.${suffix}`),
    ...SCRIPTS.map((suffix) => `stylelint.config.${suffix}`),
  ],
  manifestKey: 'stylelint',
  ignoreName: '.stylelintignore',
  suffixes: ['.css', '.pcss', '.scss', '.sass', '.less', '.html', '.vue', '.svelte', '.astro'],
  pointer: { name: 'stylelint.config.mjs', adapter: '@configurator/stylelint' },
  merge,
  relocate,
  settingsFor,
  lint,

  commandLines([outermost], args) {
    if (args.some((arg) => /^(?:-c|--config)(?:=|$)/.test(arg))) return [args]
    const url = JSON.stringify(import.meta.url)
    const text = `import { configure } from ${url}\n\nexport default configure(process.cwd())\n`
    const file = outermost.cacheFile('stylelint.config.mjs', text)
    const top = topOf(outermost.resolver, process.cwd())
    return [['--config', file, '--config-basedir', top, ...args]]
  },

  stockCommand(paths, fix) {
    const globs = paths.map((path) =>
      /\.\w+$/.test(path) ? path : `"${path}/**/*.{css,scss,less}"`,
    )
    const all = globs.length > 0 ? globs : ['"**/*.{css,scss,less}"']
    return ['stylelint', ...all, '--allow-empty-input', ...(fix ? ['--fix'] : [])].join(' ')
  },
})

function topOf(resolver: Resolver, dir: string): string {
  return resolver.projectOf(`${dir}/package.json`)?.dir ?? dir
}

/**
 * The config for stock Stylelint, as the default export of a pointer: `configure(import.meta)`.
 * @throws {ConfiguratorError} if the field or a config is broken
 */
export async function configure(meta: { readonly url: string } | string): Promise<Config> {
  const resolver = new Resolver()
  const dir = typeof meta === 'string' ? topOf(resolver, meta) : dirname(pointerFile(meta))
  const setups = await adapter.setupsAround(resolver, dir)
  for (const { project } of setups)
    await sharePresetsWithPlugins(resolver, project, 'stylelint', 'prettier')
  return treeConfig(resolver, dir, setups)
}
