/** The patch files among the sources, and the commits that damaged ones are copies of. */
import { basename } from 'node:path'
import type { Patch, PatchInfo } from 'vimhelp-parser'
import type { PatchSource, Source } from '../../input/sources/types.ts'
import { type Commit, isCutOff, readCommits } from '../git/commits.ts'
import { changedPaths } from '../git/diffs.ts'
import { commitDraft, mentionsVim9 } from './source-log.ts'
import type { Draft, Log } from './types.ts'

export interface SavedPatch {
  fileName: string
  patch: Patch
}

/** A commit of a git source, shown in place of damaged copies of it. */
export interface Original {
  source: Source
  commit: Commit
  copies: SavedPatch[]
}

export function savedPatches(files: PatchSource[]): SavedPatch[] {
  return files.flatMap(({ origin, changes }) => {
    const fileName = basename(origin)
    return changes.map((patch) => {
      // A bare diff has nothing else to be known by.
      const info = { ...patch.info, title: patch.info.title || fileName }
      return { fileName, patch: { ...patch, info } }
    })
  })
}

/** Searches the whole history, whatever `--since` and `--diffs` say. */
export async function findOriginals(saved: SavedPatch[], sources: Source[]): Promise<Original[]> {
  const damaged = new Set(saved.filter(({ patch }) => patch.damage.length > 0))
  const originals = new Map<string, Original>()
  for (const source of sources) {
    if (!source.repository || damaged.size === 0) continue
    const { dir, commit: tip } = source.repository
    const commits = await readCommits(dir, [tip])
    for (const copy of damaged) {
      const commit = await soleDiff(dir, namedBy(copy.patch.info, commits))
      if (!commit) continue
      const copies = [...(originals.get(commit.id)?.copies ?? []), copy]
      originals.set(commit.id, { source, commit, copies })
      damaged.delete(copy)
    }
  }
  return [...originals.values()]
}

/** By the surest sign that fits any commit. A mirror has other ids, but keeps subject and date. */
function namedBy(info: PatchInfo, commits: Commit[]): Commit[] {
  const { commit: id = '', number, date = '', subject, problem } = info
  const signs: ((commit: Commit) => boolean)[] = [
    (commit) => id.length >= 7 && commit.id.startsWith(id),
    (commit) => commit.subject === subject && Date.parse(commit.date) === Date.parse(date),
    (commit) => number !== undefined && commit.number === number && commit.problem === problem,
    (commit) => number !== undefined && commit.number === number,
  ]
  return signs.map((sign) => commits.filter(sign)).find((found) => found.length > 0) ?? []
}

/** To pick one of several would be a guess; so would the "diff" of a shallow clone's first commit. */
async function soleDiff(dir: string, commits: Commit[]): Promise<Commit | undefined> {
  const paths = await changedPaths(
    dir,
    commits.map(({ id }) => id),
  )
  const [first, ...others] = commits.filter(({ id }) => paths.get(id)?.length)
  return first && others.length === 0 && !(await isCutOff(dir, first)) ? first : undefined
}

export function copyNames({ copies }: Original): string[] {
  return [...new Set(copies.map(({ fileName }) => fileName))]
}

/** `unlisted` are the originals that lie outside the history shown. */
export function patchFileLog(saved: SavedPatch[], unlisted: Original[]): Log<Draft> {
  const fromGit = unlisted.map((original): Draft => {
    const { url, repository, kind, editor } = original.source
    const draft = commitDraft({ ...original.commit, hasDiff: true }, [])
    return { ...draft, replaces: copyNames(original), source: { kind, editor, url, repository } }
  })
  const items = [...fromGit, ...saved.map(savedDraft)]
  return { name: 'Patch files', isNumbered: false, releases: [''], items }
}

function savedDraft({ patch, fileName }: SavedPatch): Draft {
  const { number, title, subject, problem, solution, body, author, date } = patch.info
  const files = patch.children.flatMap((child) => (child.type === 'patchFile' ? child.path : []))
  const isVim9 = mentionsVim9([subject, problem, solution, body, ...files])
  const texts = { title, problem, solution, author, date }
  return { number, ...texts, hasPage: true, release: '', files, isVim9, patch, fileName }
}
