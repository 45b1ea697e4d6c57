// What packages that were written for an older ESLint need. Load it only by `import()`.
export { adaptBlocks, mendFlatBlocks } from './blocks.ts'
export { commandBlocks } from './commands.ts'
export { mendParser } from './parsers.ts'
export { disarmPatch } from './patch.ts'
export { mendPlugin } from './plugins.ts'
export { spareTypeScript } from './typescript.ts'
