import { relative } from 'node:path'
import { addCommand, detectPackageManager } from '../../packages/package-manager.ts'
import { dropInOf, type Route } from './find-routes.ts'

export function eitherRoute(route: Route, first: string | undefined): string {
  return [addDropIn(route), 'Or add a pointer:', ...pointerSteps(route, first)].join('\n')
}

/** Writing the pointer is not enough where the adapter is missing or another config would hide it. */
export function pointerSteps({ resolver, project, tool }: Route, first?: string): string[] {
  const { problems } = tool.sync({ resolver, project, pointers: true, unusedTools: false })
  const obstacles = problems.map(({ code, file, problem, fix }) =>
    code === 'ADAPTER_NOT_INSTALLED'
      ? `${problem} ${fix}`
      : `${relative(project.dir, file ?? project.manifest)}: ${fix}`,
  )
  const steps = [first ?? [], 'Run `configurator sync --pointers`.', obstacles].flat()
  return steps.map((step) => `- ${step}`)
}

export function addDropIn({ tool }: Route): string {
  return `Install ${dropInOf(tool)} under the name "${tool.name}", from where you got configurator. \`configurator init\` does that.`
}

export function addStock({ resolver, dir, tool }: Route): string {
  return addCommand(resolver.files, dir, `${tool.name}@${tool.range}`)
}

export function install({ resolver, project }: Route): string {
  return `${detectPackageManager(resolver.files, project.dir)} install`
}
