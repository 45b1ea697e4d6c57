import { defineAdapter } from '@configurator/core/kit'

export const adapter = defineAdapter({
  tool: 'markdownlint',
  title: 'markdownlint',
  module: import.meta.url,
  package: {
    name: 'markdownlint',
    supports: ({ minor }) => minor >= 39,
    supported: '0.39 or later',
  },
  configNames: ['.markdownlint.json', '.markdownlint.yaml'],
  ignoreName: '.markdownlintignore',
  extendsKey: 'extends',
  suffixes: ['.md'],

  async lint({ config }, file, text) {
    const { lint } = await import('markdownlint/sync')
    const messages = lint({ strings: { text }, config }).text.map((error) => ({
      ruleId: error.ruleNames[0],
      severity: 2,
      message: error.ruleDescription,
      line: error.lineNumber,
      column: error.errorRange?.[0] ?? 1,
    }))
    return { messages }
  },
})
