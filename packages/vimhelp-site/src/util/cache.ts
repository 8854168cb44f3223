/**
 * Results kept between builds in the user's cache folder. Any of it may be lost at any time.
 * Access is synchronous: during a build, each wait for the event loop costs a page's rendering.
 */
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import envPaths from 'env-paths'
import { buildInfo } from './install.ts'
import { memo } from './memo.ts'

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
export function readCache(key: CacheKey): Buffer | undefined {
  const path = entryPath(key)
  const entry = attempt(() => fs.readFileSync(path))
  const content = entry?.subarray(checksumLength)
  if (!content || !entry?.subarray(0, checksumLength).equals(checksum(content))) return undefined
  attempt(() => fs.utimesSync(path, new Date(), new Date()))
  return content
}

/** Whether `readCache` is likely to find something. */
export function isCached(key: CacheKey): boolean {
  return fs.existsSync(entryPath(key))
}

/** An entry that is cut short, by a kill or by another build writing it, fails its checksum. */
export function writeCache(key: CacheKey, ...content: Uint8Array[]): void {
  attempt(() => {
    fs.mkdirSync(resultsFolder(), { recursive: true })
    fs.writeFileSync(entryPath(key), Buffer.concat([checksum(...content), ...content]))
  })
}

/** The result of `compute`, which must survive JSON and depend on nothing but `key`. */
export async function remembered<Value>(
  key: CacheKey,
  compute: () => Value | Promise<Value>,
): Promise<Value> {
  const stored = readCache(key)
  return stored ? (JSON.parse(stored.toString()) as Value) : keep(key, await compute())
}

/** The same for work that does not wait. */
export function rememberedNow<Value>(key: CacheKey, compute: () => Value): Value {
  const stored = readCache(key)
  return stored ? (JSON.parse(stored.toString()) as Value) : keep(key, compute())
}

function keep<Value>(key: CacheKey, value: Value): Value {
  writeCache(key, Buffer.from(JSON.stringify(value)))
  return value
}

/** The same for a text or for bytes, which are kept as they are. */
export function rememberedBytes(key: CacheKey, compute: () => string | Uint8Array): Buffer {
  const stored = readCache(key)
  if (stored) return stored
  const bytes = Buffer.from(compute())
  writeCache(key, bytes)
  return bytes
}

/** The same for a value of long texts and bytes, which JSON would have to escape. */
export function rememberedBulk<Value>(key: CacheKey, compute: () => Value): Value {
  const own = [...key, process.versions.v8]
  const stored = readCache(own)
  if (stored) return deserialize(stored) as Value
  const value = compute()
  writeCache(own, serialize(value))
  return value
}

/** Removes results that no build has used lately. Looking at them all is done once a day. */
export function pruneCache(): void {
  const today = ['pruned', new Date().toDateString()]
  if (readCache(today)) return
  writeCache(today, new Uint8Array())
  for (const name of attempt(() => fs.readdirSync(resultsFolder())) ?? []) {
    const path = join(resultsFolder(), name)
    attempt(() => Date.now() - fs.statSync(path).mtimeMs > unusedMsBeforeRemoval && fs.rmSync(path))
  }
}

/** A cache that cannot be used (read-only home, full disk) costs time and nothing else. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

function resultsFolder(): string {
  return join(cacheFolder(), 'results')
}

const toolStamp = memo(() => buildInfo().stamp)

function entryPath(key: CacheKey): string {
  return join(resultsFolder(), digest([toolStamp(), ...key]))
}

function checksum(...content: Uint8Array[]): Buffer {
  return content.reduce((hash, part) => hash.update(part), createHash('sha256')).digest()
}
