/** What the build's steps share: their folders, and skipping work that is already done. */
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { root } from '../lib/root.ts'

export const generator: string = join(root, 'packages/vimhelp-site')
export const dist: string = join(generator, 'dist')
export const tsc: string = join(root, 'node_modules/typescript/bin/tsc')
export const astro: string = join(root, 'site/node_modules/astro/bin/astro.mjs')

/** The files at or under a path, relative to the checkout. */
export function filesUnder(path: string): string[] {
  if (!statSync(join(root, path)).isDirectory()) return [path]
  return readdirSync(join(root, path))
    .filter((name) => name !== 'node_modules')
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`))
}

export function hashOf(files: string[]): string {
  const hash = createHash('sha256')
  for (const file of [...files, 'pnpm-lock.yaml', ...filesUnder('scripts/build')]) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}

/** Runs `work` unless `output` exists and was made from the same `files`. */
export async function unlessFresh(
  name: string,
  files: string[],
  output: string,
  work: () => Promise<void>,
): Promise<void> {
  const folder = join(root, 'node_modules/.cache/vimhelp-site')
  const stamp = join(folder, name)
  const hash = hashOf(files)
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return
  mkdirSync(folder, { recursive: true })
  writeFileSync(stamp, '')
  await work()
  writeFileSync(stamp, hash)
}

/** Runs a tool's script on this Node, and shows its output only when it fails. */
export async function runTool(script: string, args: string[], cwd: string): Promise<void> {
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' }
  try {
    await promisify(execFile)(process.execPath, [script, ...args], { cwd, env })
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string }
    console.error(`${stdout}${stderr}`)
    process.exit(1)
  }
}
