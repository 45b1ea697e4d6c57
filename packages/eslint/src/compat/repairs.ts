// The repairs for a plugin or parser that was written for an older ESLint. Most projects need
// nothing in this directory, so load it only by `import()`.
export { repairParser } from './parsers.ts'
export { repairPlugin } from './plugins.ts'
export { fallbackTypeScript } from './typescript.ts'
