/** Reads revisions, trees and files from a repository's object store. */
import { askGit, git, gitBytes } from './run.ts'

export interface TreeFile {
  path: string
  id: string
  size: number
}

/** The id of the commit that a user's revision names. Only ids are ever passed on to git. */
export async function resolveCommit(dir: string, revision: string): Promise<string | undefined> {
  if (revision.startsWith('-')) return undefined
  return askGit(dir, ['rev-parse', '-q', '--verify', `${revision}^{commit}`])
}

/** The commit at `HEAD`; nothing only for a repository that has no commit there yet. */
export async function headCommit(dir: string): Promise<string | undefined> {
  const commit = await resolveCommit(dir, 'HEAD')
  if (commit) return commit
  // git says a quiet no for a lost commit and a broken branch too. These two fail with the reason.
  const lost = await askGit(dir, ['rev-parse', '-q', '--verify', 'HEAD'])
  await git(dir, lost ? ['rev-list', '-1', lost] : ['symbolic-ref', 'HEAD'])
  return undefined
}

/** The regular files at or under `paths`. Symbolic links and submodules are left out. */
export async function listTree(dir: string, commit: string, paths: string[]): Promise<TreeFile[]> {
  const args = ['--literal-pathspecs', 'ls-tree', '-rlz', '--full-tree', commit, '--', ...paths]
  return (await git(dir, args)).split('\0').flatMap((row) => {
    const [, id, size, path] = /^100\d{3} blob (\w+) +(\d+)\t(.*)$/s.exec(row) ?? []
    return id && path ? [{ path, id, size: Number(size) }] : []
  })
}

/** The content of each object (`id` or `commit:path`), in one run of git. */
export async function readBlobs(dir: string, names: string[]): Promise<(Buffer | undefined)[]> {
  const input = names.map((name) => `${name}\n`).join('')
  const output = await gitBytes(dir, ['cat-file', '--batch'], { input })
  let at = 0
  return names.map(() => {
    const start = output.indexOf(10, at) + 1
    const [, type, size] = /^\w+ (\w+) (\d+)\n$/.exec(output.toString('latin1', at, start)) ?? []
    at = size === undefined ? start : start + Number(size) + 1
    return type === 'blob' ? output.subarray(start, at - 1) : undefined
  })
}
