/** What git knows of a source: the commit to read, its version, and where it came from. */
import { isRemote } from '../../config/addresses.ts'
import { headCommit, resolveCommit } from '../git/objects.ts'
import { askGit, git } from '../git/run.ts'
import { webUrl } from './forges.ts'

export interface GitState {
  dir: string
  commit: string
  /** The nearest tag, with the distance from it; else the short commit id. */
  version: string
  /** The address that it was cloned from, unless that is a path. It may hold a token. */
  origin?: string
  /** Its page on the web. */
  url?: string
}

/** Nothing if the repository lacks that revision, or has no commits. Throws when git fails. */
export async function gitStateOf(dir: string, at?: string): Promise<GitState | undefined> {
  const commit = await (at ? resolveCommit(dir, at) : headCommit(dir))
  if (!commit) return undefined
  const [version, origin] = await Promise.all([versionOf(dir, commit), originOf(dir)])
  return { dir, commit, version, ...origin }
}

async function versionOf(dir: string, commit: string): Promise<string> {
  const described = await git(dir, ['describe', '--tags', '--always', '--abbrev=8', commit])
  const id = commit.slice(0, 8)
  return described.startsWith(id) ? id : described.replace(/^v(?=\d)/, '')
}

async function originOf(dir: string): Promise<Pick<GitState, 'origin' | 'url'>> {
  const origin = await askGit(dir, ['config', '--get', 'remote.origin.url'])
  if (!origin || !isRemote(origin) || /^file:/i.test(origin)) return {}
  // `url.<base>.insteadOf` may spell out a short form such as `gh:owner/name`.
  const url = webUrl(origin) ?? webUrl(await git(dir, ['ls-remote', '--get-url', '--', origin]))
  return { origin, url }
}
