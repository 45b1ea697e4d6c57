import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  ConfiguratorError,
  declaredTool,
  findTool,
  type Resolver,
  type Tool,
  type ToolRequirement,
} from '@configurator/core'

export const ESLINT: ToolRequirement = {
  name: 'eslint',
  tool: 'eslint',
  supports: ({ major, minor }) => major === 10 || (major === 9 && minor >= 39),
  supported: 'version 10 or 9.39',
  adapterDir: dirname(fileURLToPath(import.meta.url)),
}

/** @throws `TOOL_NOT_INSTALLED` */
export function findEslint(resolver: Resolver, dir: string): Tool {
  const tool = resolver.memo(`eslint:tool\0${dir}`, () => findTool(resolver, dir, ESLINT))
  if (tool) return tool
  throw new ConfiguratorError('TOOL_NOT_INSTALLED', 'ESLint 10 is not installed.', {
    file: dir,
    fix: 'Install the dependencies again, and remove any override that pins eslint to another version.',
  })
}

/** The major version of the ESLint that the project's own configs in `dir` were written for. */
export function declaredMajor(resolver: Resolver, dir: string): number {
  return parseInt(declaredTool(resolver, dir, 'eslint')?.version ?? '10')
}
