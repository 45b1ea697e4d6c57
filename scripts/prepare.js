// npm runs `prepare` when it installs this repository from a git URL, and needs a build then.
// pnpm runs it on every install in a checkout, where building is a step of its own.
import { publishablePackages, rootPackages } from './workspace.js'

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const wanted = rootPackages().map(({ path }) => path)
  const others = publishablePackages().filter(({ path }) => !wanted.includes(path))
  process.argv.push(...others.map(({ path }) => `--filter=!./${path}`))
  await import('./build.js')
}
