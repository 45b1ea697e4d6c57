import { applyChanges } from '../../files/changes.ts'
import { Resolver } from '../../layers/resolver.ts'
import type { ToolDefinition } from './definition.ts'
import { runProgram } from './program/run-program.ts'
import { requireTool, setupsAround, toolFor } from './setup.ts'
import { sync } from './sync.ts'

/** The tool's subcommand. Of several runs, the worst gives the exit code. */
export async function run(definition: ToolDefinition, args: readonly string[]): Promise<void> {
  const resolver = new Resolver()
  const cwd = process.cwd()
  const setups = await setupsAround(definition, resolver, cwd)
  // The command reads the project's own config, and so needs a base that is up to date.
  for (const { project } of definition.base ? setups : []) {
    const request = { resolver, project, pointers: false, unusedTools: false }
    applyChanges((await sync(definition, request)).changes, resolver.files)
  }
  const [first, ...others] = setups
  const runs = (first && (await definition.commandLines?.([first, ...others], args))) ?? [args]
  // At the root of a workspace, only a member's preset may have brought the tool.
  const tool =
    toolFor(definition, resolver, cwd) ?? requireTool(definition, resolver, first?.dir ?? cwd)
  const joins = runs.length > 1 && 'joinOutputs' in definition
  const outputs: string[] = []
  process.exitCode = 0
  for (const line of runs) {
    const stdio = ['inherit', joins ? 'pipe' : 'inherit', 'inherit'] as const
    const { code, stdout } = await runProgram(definition, resolver.files, tool, cwd, line, {
      stdio: [...stdio],
    })
    outputs.push(stdout)
    process.exitCode = Math.max(code, Number(process.exitCode))
  }
  if (joins) process.stdout.write(definition.joinOutputs?.(outputs) ?? '')
}
