// @ts-check
/**
 * Builds before a package is packed or installed from git. npm runs this with the user's own Node
 * and knows nothing of the workspace, so it is plain JavaScript and has pnpm install the build's
 * tools: those and no others.
 */
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env

/** @param {string} command */
function run(command) {
  // What npm says about its own run (a dry run, a global prefix) must not steer this one.
  const aboutThisRun = /^npm_config_(dry_run|global|location|prefix|local_prefix|json|omit)$/i
  const env = Object.entries(process.env).filter(([name]) => !aboutThisRun.test(name))
  const { status } = spawnSync(command, {
    cwd: root,
    // Without CI, pnpm stops to ask before it replaces a node_modules that npm made.
    env: { ...Object.fromEntries(env), CI: 'true', NODE_ENV: 'development' },
    shell: true,
    // `npm pack` prints the tarball's name on standard output, and nothing else may.
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) process.exit(status ?? 1)
}

/** Whether Astro runs on this Node. Each of these also runs TypeScript. */
function canBuild() {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number)
  return major === 22 ? minor * 1000 + patch >= 23_004 : major === 24 || major >= 26
}

// `pnpm install` runs `prepare` too, and there the scripts build what they need themselves.
if (event !== 'prepare' || !agent.startsWith('pnpm')) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const folders = ['packages/*', 'site', 'scripts/build', ...(canBuild() ? [] : ['scripts/node'])]
  const filters = folders.map((folder) => `--filter "./${folder}"`).join(' ')
  run(`npx -y ${packageManager} install --frozen-lockfile ${filters}`)
  const node = canBuild() ? process.execPath : join(root, 'scripts/node/node_modules/.bin/node')
  run(`"${node}" -C vimhelp-source scripts/build.ts --types`)
}
