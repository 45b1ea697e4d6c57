import type { DiagnoseRequest } from '../../adapter/diagnosis.ts'
import type { Problem } from '../../adapter/problem.ts'
import { dependentsOf } from '../../packages/dependents.ts'
import { releaseOf } from '../../packages/find-tool.ts'
import { readManifest } from '../../packages/manifest.ts'
import { findPackage } from '../../packages/packages.ts'
import { routeDirs, routeFrom, type Route, type RoutedTool } from './find-routes.ts'
import { addDropIn, addStock, eitherRoute, install, pointerSteps } from './route-fixes.ts'
import { runChecks } from './run-checks.ts'

const CHECKS = [toolResolves, versionIsSupported, editorSeesPreset, binSeesPreset, pointerWorks]

/** What would keep an editor, or the tool's plain command, from a project's preset. */
export function diagnoseRoute(request: DiagnoseRequest, tool: RoutedTool): Promise<Problem[]> {
  const { resolver, project } = request
  const examine = (dir: string) => async (): Promise<Problem[]> => {
    const route = routeFrom(dir, request, tool)
    if (resolver.projectOf(route.manifest) !== project) return []
    // A preset or a plugin in the workspace depends on the stock tool for its users' sake.
    const isForUsers = readManifest(resolver.files, dir)?.dependencies?.[tool.name] !== undefined
    return dir !== project.dir && isForUsers && !route.isDropIn ? [] : runChecks(CHECKS, route)
  }
  return runChecks(routeDirs(request, tool).map(examine), undefined)
}

function toolResolves(route: Route): Problem[] {
  const { tool, loaded, declared, manifest } = route
  if (loaded) return []
  const add = `Run \`${addStock(route)}\`.`
  const setUp = route.hasPointer ? add : eitherRoute(route, add)
  return [
    {
      code: 'TOOL_UNRESOLVED',
      file: manifest,
      problem: `"${tool.name}" does not resolve from this project, so ${tool.whenMissing}.`,
      fix: declared === undefined ? setUp : `Run \`${install(route)}\`.`,
    },
  ]
}

function versionIsSupported(route: Route): Problem[] {
  const { tool, loaded, isDropIn, manifest } = route
  const version = loaded?.manifest.version ?? '0.0.0'
  const release = releaseOf(version)
  const byPointer = route.hasPointer && tool.pointerSupports?.(release)
  if (!loaded || tool.supports(release) || byPointer) return []
  const problem = `Editors load ${tool.title} ${version} from this project, but ${tool.supported} is needed.`
  if (goesByOwnConfig(route)) {
    route.resolver.warn(
      `${problem} They go by the project's own config, and do not follow the field.`,
    )
    return []
  }
  const holder = holderOf(route)
  const upgrade = isDropIn ? addDropIn(route) : `Run \`${addStock(route)}\`.`
  return [
    {
      code: 'TOOL_UNSUPPORTED',
      file: manifest,
      problem,
      fix:
        holder === undefined
          ? upgrade
          : `${holder} runs this copy, and an upgrade by hand may break it. Editors cannot use the preset until ${holder} is gone, though \`configurator check\` does.`,
    },
  ]
}

function goesByOwnConfig({ tool, loaded, dir, project }: Route): boolean {
  if (!loaded || tool.supports(releaseOf(loaded.manifest.version ?? ''))) return false
  return [dir, project.dir].some((one) => tool.ownConfigs?.(one).length)
}

/** The dependency, such as react-scripts, that has brought an unsupported copy and runs it. */
function holderOf({ resolver: { files }, dir, tool, loaded }: Route): string | undefined {
  const release = releaseOf(loaded?.manifest.version ?? '')
  if (!loaded || [tool.supports, tool.pointerSupports].some((test) => test?.(release)))
    return undefined
  return dependentsOf(files, dir, tool.name).find(({ name }) => {
    const dependent = findPackage(files, name, dir)
    if (dependent?.manifest.dependencies?.[tool.name] === undefined) return false
    return findPackage(files, tool.name, dependent.dir)?.dir === loaded.dir
  })?.name
}

function editorSeesPreset(route: Route): Problem[] {
  const { tool, loaded, declared, isDropIn, stockBin, manifest } = route
  if (!loaded || isDropIn || route.hasPointer || holderOf(route) !== undefined) return []
  if (goesByOwnConfig(route)) return []
  const copy = declared === undefined ? `, from a copy that this package.json does not declare` : ''
  const who = stockBin === undefined ? 'Editors' : `Editors and the \`${tool.name}\` command`
  return [
    {
      code: 'EDITOR_MISSES_PRESET',
      file: manifest,
      problem: `${who} run stock ${tool.title}${copy}. With no pointer, it does not see the preset.`,
      fix: declared?.includes(`${tool.name}-drop-in`)
        ? `The drop-in is declared, but is not what is installed. Run \`${install(route)}\`, and if that keeps the stock package, \`configurator init\`.`
        : eitherRoute(route, declared === undefined ? `Run \`${addStock(route)}\`.` : undefined),
    },
  ]
}

function binSeesPreset(route: Route): Problem[] {
  const { tool, loaded, isDropIn, stockBin } = route
  // Where the package is stock too, one fix serves both, and it has been given.
  if (stockBin === undefined || route.hasPointer || (loaded && !isDropIn)) return []
  return [
    {
      code: 'BIN_MISSES_PRESET',
      file: stockBin,
      problem: `This command is stock ${tool.title}${isDropIn ? ", which has taken the drop-in's place" : ''}. With no pointer, it does not see the preset.`,
      fix: [
        `Remove any other dependency that is ${tool.title} under an alias, delete node_modules, and run \`${install(route)}\`.`,
        'Or add a pointer:',
        ...pointerSteps(route),
      ].join('\n'),
    },
  ]
}

function pointerWorks({ resolver, project, tool, isDropIn, stockBin }: Route): Problem[] {
  const { problems } = tool.sync({ resolver, project, pointers: false, unusedTools: false })
  // A drop-in finds the preset whatever hides the pointer.
  const isNeeded = !isDropIn || stockBin !== undefined
  return problems.filter(({ code }) => isNeeded || code !== 'POINTER_HIDDEN')
}
