/** Results kept between builds in the user's cache folder. Any of it may be lost at any time. */
import { createHash, randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import envPaths from 'env-paths'
import { buildInfo } from './install.ts'

export type CacheKey = (string | Uint8Array)[]

const checksumLength = 32
const unusedMsBeforeRemoval = 14 * 24 * 60 * 60 * 1000

export function cacheFolder(): string {
  return process.env.VIMHELP_SITE_CACHE || envPaths('vimhelp-site', { suffix: '' }).cache
}

/** A hash that tells `['ab', 'c']` from `['a', 'bc']`. */
export function digest(parts: CacheKey): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex')
}

/** What was stored under `key` by this version of the tool, unless it is missing or damaged. */
export async function readCache(key: CacheKey): Promise<Buffer | undefined> {
  const path = entryPath(key)
  const entry = await readFile(path).catch(() => undefined)
  const content = entry?.subarray(checksumLength)
  if (!content || !entry?.subarray(0, checksumLength).equals(checksum(content))) return undefined
  await utimes(path, new Date(), new Date()).catch(() => {})
  return content
}

/** A cache that cannot be written (read-only home, full disk) costs time and nothing else. */
export async function writeCache(key: CacheKey, content: Uint8Array): Promise<void> {
  const path = entryPath(key)
  const partial = `${path}.${randomUUID()}`
  try {
    await mkdir(resultsFolder(), { recursive: true })
    await writeFile(partial, [checksum(content), content])
    await rename(partial, path)
  } catch {
    await rm(partial, { force: true }).catch(() => {})
  }
}

/** Removes results that no build has used lately. */
export async function pruneCache(): Promise<void> {
  // Looking at thousands of entries takes a moment, so it is done once a day.
  const today = ['pruned', new Date().toDateString()]
  if (await readCache(today)) return
  await writeCache(today, new Uint8Array())
  for (const name of await readdir(resultsFolder()).catch(() => [])) {
    const path = join(resultsFolder(), name)
    const used = (await stat(path).catch(() => undefined))?.mtimeMs ?? Date.now()
    if (Date.now() - used > unusedMsBeforeRemoval) await rm(path).catch(() => {})
  }
}

function resultsFolder(): string {
  return join(cacheFolder(), 'results')
}

let stamp: string | undefined

function entryPath(key: CacheKey): string {
  stamp ??= buildInfo().stamp
  return join(resultsFolder(), digest([stamp, ...key]))
}

function checksum(content: Uint8Array): Buffer {
  return createHash('sha256').update(content).digest()
}
