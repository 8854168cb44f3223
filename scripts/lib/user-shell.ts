/** A user's shell, for the tests of installing: a chosen Node and npm, and no workspace. */
import { execFileSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { parse } from 'yaml'
import { root } from './root.ts'
import { tempFolder } from './testing.ts'

/** Runs a script as a workflow's step is run, and gives its output. */
export type Shell = (cwd: string, script: string, env?: NodeJS.ProcessEnv) => string

/** `node` is a path, or none for the user's own; `npm` is a major version in scripts/package.json. */
export function userShell(node: string | undefined, npm: number): Shell {
  const bin = tempFolder()
  if (node) symlinkSync(node, join(bin, 'node'))
  for (const name of ['npm', 'npx']) {
    symlinkSync(join(root, `scripts/node_modules/npm-${npm}/bin/${name}-cli.js`), join(bin, name))
  }
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|NODE_(ENV|PATH))/i.test(name) || name === 'npm_config_cache',
  )
  const folders = (process.env.PATH ?? '').split(delimiter)
  const { storeDir } = parse(readFileSync(join(root, 'node_modules/.modules.yaml'), 'utf8'))
  const shared = {
    ...Object.fromEntries(inherited),
    PATH: [bin, ...folders.filter((folder) => !folder.includes('node_modules'))].join(delimiter),
    // What the workspace has downloaded is used again, even from another disk.
    pnpm_config_store_dir: storeDir,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  }
  return (cwd, script, env) =>
    execFileSync('bash', ['-e', '-c', script], {
      cwd,
      env: { ...shared, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    })
}

/** Installs that version of Node, and gives its path. */
export function installNode(version: string): string {
  const folder = tempFolder({ 'package.json': '{ "allowScripts": { "node": true } }' })
  userShell(process.execPath, 11)(folder, `npm install node@${version}`)
  return join(folder, 'node_modules/node/bin/node')
}
