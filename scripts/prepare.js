// @ts-check
/**
 * Builds before a package is packed or installed from git. npm runs this with the user's own Node
 * and knows nothing of the workspace, so it is plain JavaScript and hands over to pnpm.
 */
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env

// `pnpm install` runs `prepare` too, and there the scripts build what they need themselves.
if (event !== 'prepare' || !agent.startsWith('pnpm')) {
  // What npm says about its own run (a dry run, a global prefix) must not steer this one.
  const aboutThisRun = /^npm_config_(dry_run|global|location|prefix|local_prefix|json|omit)$/i
  const env = Object.entries(process.env).filter(([name]) => !aboutThisRun.test(name))
  const { status } = spawnSync('npx -y pnpm run build', {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    // Without CI, pnpm stops to ask before it replaces a node_modules that npm made.
    env: { ...Object.fromEntries(env), CI: 'true', NODE_ENV: 'development' },
    shell: true,
    // `npm pack` prints the tarball's name on standard output, and nothing else may.
    stdio: ['ignore', 2, 2],
  })
  process.exitCode = status ?? 1
}
