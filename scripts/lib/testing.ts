/** What tests of the built command share. Every folder made here is removed when the run ends. */
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, extname, join } from 'node:path'
import { cliPath } from './root.ts'

export type Files = Record<string, string | Uint8Array>

export interface CliResult {
  status: number | null
  stdout: string
  stderr: string
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

export function tempFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(process.env.VIMHELP_TEST_FOLDER ?? tmpdir(), 'case-'))
  writeFiles(folder, files)
  return folder
}

export function runCli(
  args: string[],
  options: { cwd?: string; input?: string | Uint8Array; env?: NodeJS.ProcessEnv } = {},
): CliResult {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
    ...options,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  return { status, stdout, stderr }
}

/** Builds `args` (sources and flags) into a new folder and returns it. */
export function buildSite(args: string[], cwd?: string): string {
  const out = join(tempFolder(), 'site')
  const { status, stderr } = runCli(['build', ...args, '--out', out], { cwd })
  if (status !== 0) throw new Error(`the build failed: ${stderr}`)
  return out
}

/** Runs git with a fixed author and date and none of the user's config. */
export function runGit(folder: string, ...args: string[]): string {
  const env: NodeJS.ProcessEnv = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null' }
  for (const role of ['AUTHOR', 'COMMITTER']) {
    env[`GIT_${role}_NAME`] = 'Test'
    env[`GIT_${role}_EMAIL`] = 'test@example.org'
    env[`GIT_${role}_DATE`] = '2024-01-02T03:04:05Z'
  }
  return execFileSync('git', args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** Commits `files` in `folder`, which becomes a repository if it is none. Returns the id. */
export function commitFiles(folder: string, message: string, files: Files): string {
  runGit(folder, 'init', '-q', '-b', 'main')
  writeFiles(folder, files)
  runGit(folder, 'add', '-A')
  runGit(folder, 'commit', '-q', '--allow-empty', '-m', message)
  return runGit(folder, 'rev-parse', 'HEAD')
}

const types: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

/** Serves a built site as a plain static host would: on loopback, under a sub-path. */
export async function hostFolder(folder: string): Promise<{ url: string; close(): void }> {
  const base = '/sub/path/'
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1')
    const path = decodeURIComponent(pathname.slice(base.length)) || 'index.html'
    const read = (name: string): Promise<Buffer | undefined> =>
      readFile(join(folder, name)).catch(() => undefined)
    const body = pathname.startsWith(base) && !path.includes('../') ? await read(path) : undefined
    response.writeHead(body ? 200 : 404, {
      'content-type': body ? (types[extname(path)] ?? 'text/plain') : 'text/html',
    })
    response.end(body ?? (await read('404.html')))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  }
}
