/** Keeps a bare copy of each URL or bundle in the user's cache. */
import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { isRemote, withoutCredentials } from '../../config/addresses.ts'
import { cacheFolder, digest } from '../../util/cache.ts'
import { reasonOf } from '../../util/errors.ts'
import { FileError } from '../../util/faults.ts'
import { displayPath } from '../../util/paths.ts'
import type { Run } from '../../util/reporter.ts'
import { GitError } from '../git/failure.ts'
import { resolveCommit } from '../git/objects.ts'
import { git } from '../git/run.ts'

/** `serve` reads its sources on every save, and must not go to the network each time. */
const upToDate = new Set<string>()

/** The folder of an up-to-date copy; of the last good one, with a notice, when offline. */
export async function cachedClone(address: string, run: Run): Promise<string> {
  const remote = isRemote(address)
  const label = remote ? withoutCredentials(address) : displayPath(address)
  const file = remote ? undefined : await stat(address)
  const name = digest([address, `${file?.size} ${file?.mtimeMs}`]).slice(0, 32)
  const parent = join(cacheFolder(), 'repositories')
  const dir = join(parent, name)
  if (upToDate.has(dir) && existsSync(dir)) return dir

  const isWhole = await isUsable(dir)
  const stage = run.reporter.stage(`${isWhole ? 'Updating' : 'Cloning'} ${label}`)
  try {
    if (!isWhole) await clone(address, parent, dir, run.signal)
    else if (remote) await update(address, dir, run.signal)
  } catch (error) {
    run.signal.throwIfAborted()
    const reason = reasonOf(error).replaceAll(address, label)
    if (!isWhole || !(error instanceof GitError)) throw new FileError(label, reason)
    run.reporter.notice(`${label}: using the cached copy, which could not be updated (${reason})`)
  } finally {
    stage.done()
  }
  upToDate.add(dir)
  return dir
}

/** A copy that git cannot read is made again. If git itself is at fault, cloning says so. */
async function isUsable(dir: string): Promise<boolean> {
  if (!existsSync(join(dir, 'HEAD'))) return false
  return Boolean(await resolveCommit(dir, 'HEAD').catch(() => undefined))
}

async function clone(url: string, parent: string, dir: string, signal: AbortSignal): Promise<void> {
  await mkdir(parent, { recursive: true })
  const partial = await mkdtemp(`${dir}.partial-`)
  try {
    await git(parent, ['clone', '--bare', '--quiet', '--template=', '--', url, partial], { signal })
    // Another build may have finished the same clone in the meantime.
    if (await isUsable(dir)) return
    await rm(dir, { recursive: true, force: true })
    await rename(partial, dir)
  } finally {
    await rm(partial, { recursive: true, force: true })
  }
}

async function update(url: string, dir: string, signal: AbortSignal): Promise<void> {
  const refs = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*']
  await git(dir, ['fetch', '--quiet', '--prune', '--', url, ...refs], { signal })
  // The default branch may have been renamed.
  const head = await git(dir, ['ls-remote', '--symref', '--', url, 'HEAD'], { signal })
  const branch = /^ref: (refs\/heads\/\S+)\tHEAD/m.exec(head)?.[1]
  if (branch) await git(dir, ['symbolic-ref', 'HEAD', branch])
}
