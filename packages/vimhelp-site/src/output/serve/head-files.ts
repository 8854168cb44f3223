/** The files that git writes when HEAD moves. In a worktree or a submodule, none is in `.git/`. */
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { git } from '../../input/git/run.ts'

/** Some do not exist: a branch is kept in its own file, in `packed-refs` or in a reftable. */
export async function headFiles(folder: string): Promise<string[]> {
  if (!existsSync(join(folder, '.git'))) {
    return dirname(folder) === folder ? [] : headFiles(dirname(folder))
  }
  // There may be no branch, and any other failure is the build's to report.
  const ask = (...args: string[]): Promise<string> => git(folder, args).catch(() => '')
  const [folders, branch] = await Promise.all([
    ask('rev-parse', '--git-dir', '--git-common-dir'),
    ask('symbolic-ref', '--quiet', 'HEAD'),
  ])
  const [own, shared] = folders.split('\n').map((path) => resolve(folder, path))
  if (!own || !shared) return []
  return [
    ...['HEAD', 'logs/HEAD'].map((name) => join(own, name)),
    ...[own, shared].map((one) => join(one, 'reftable/tables.list')),
    ...(branch ? [branch, 'packed-refs'].map((name) => join(shared, name)) : []),
  ]
}
