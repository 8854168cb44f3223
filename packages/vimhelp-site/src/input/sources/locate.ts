/** Turns a source's address into the place that its files are read from. */
import { closeSync, existsSync, openSync, readSync, type Stats, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isRemote, withoutCredentials } from '../../config/addresses.ts'
import { reasonOf } from '../../util/errors.ts'
import { FileError } from '../../util/faults.ts'
import { displayPath } from '../../util/paths.ts'
import type { Run } from '../../util/reporter.ts'
import { GitError } from '../git/failure.ts'
import { cachedClone } from './clone.ts'
import { type GitState, gitStateOf } from './repository.ts'
import { commitTree, folderTree } from './trees.ts'
import type { FileTree } from './types.ts'

export interface SourceLocation {
  /** How messages name it. */
  label: string
  /** The name that its folder or URL suggests. */
  name: string
  tree: FileTree
  /** Set when the address names the help folder itself, not the root above it. */
  helpFolder?: string
  /** The folder on disk that `tree` reads, if it reads one. */
  folder?: string
  git?: GitState
  /** Why git could not read the repository of a folder whose files are there all the same. */
  gitFailure?: string
}

export function statSource(path: string): Stats {
  try {
    return statSync(path)
  } catch (error) {
    throw new FileError(displayPath(path), reasonOf(error))
  }
}

export function isGitBundle(path: string): boolean {
  const head = Buffer.alloc(16)
  try {
    const file = openSync(path, 'r')
    readSync(file, head)
    closeSync(file)
  } catch (error) {
    throw new FileError(displayPath(path), reasonOf(error))
  }
  return /^# v\d git bundle/.test(head.toString('latin1'))
}

/** `address` is a URL, a bundle or a folder. */
export async function locate(
  address: string,
  at: string | undefined,
  run: Run,
): Promise<SourceLocation> {
  const remote = isRemote(address)
  const label = remote ? withoutCredentials(address) : displayPath(address)
  if (remote || statSource(address).isFile()) {
    const dir = await cachedClone(address, run)
    return { ...(await atCommit(dir, at, label)), label, name: nameOf(address) }
  }
  if (['HEAD', 'objects', 'refs'].every((part) => existsSync(join(address, part)))) {
    return { ...(await atCommit(address, at, label)), label, name: nameOf(address) }
  }

  // A `doc` folder is read from the root above it, where the licence and the history are.
  const isDoc = basename(address) === 'doc'
  const folder = isDoc && !existsSync(join(address, '.git')) ? dirname(address) : address
  const location = {
    label,
    name: nameOf(folder),
    helpFolder: folder === address ? undefined : 'doc',
  }
  const isRepository = existsSync(join(folder, '.git'))
  if (isRepository && at) return { ...location, ...(await atCommit(folder, at, label)) }
  // Files come from the work tree, so that uncommitted edits show.
  const onDisk = { ...location, folder, tree: folderTree(folder, run.reporter) }
  try {
    return { ...onDisk, git: isRepository ? await gitStateOf(folder) : undefined }
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    return { ...onDisk, gitFailure: error.message }
  }
}

async function atCommit(
  dir: string,
  at: string | undefined,
  label: string,
): Promise<Pick<SourceLocation, 'tree' | 'git'>> {
  try {
    const git = await gitStateOf(dir, at)
    if (git) return { tree: await commitTree(dir, git.commit), git }
  } catch (error) {
    throw error instanceof GitError ? new FileError(label, error.message) : error
  }
  throw new FileError(label, at ? `no revision "${at}"` : 'the repository has no commits')
}

export function nameOf(address: string): string {
  return basename(address.replace(/[/\\]?\.git[/\\]?$|\.bundle$/, '').replace(/^.*:/, '')) || 'help'
}
