// The repairs for a plugin or parser that was written for an older ESLint. Most projects need
// nothing in this directory, so load it only by `import()`.
export { mendParser } from './parsers.ts'
export { mendPlugin } from './plugins.ts'
export { spareTypeScript } from './typescript.ts'
