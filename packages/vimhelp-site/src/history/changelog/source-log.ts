/** One source's rows: its commits, completed by its release notes. */
import type { Source } from '../../input/sources/types.ts'
import { editorOf, profileOf } from '../../manual/editors/index.ts'
import { seriesOf } from '../../manual/editors/patch-numbers.ts'
import type { Note } from '../../manual/editors/release-notes.ts'
import type { Scan, ScannedCommit } from '../scan/types.ts'
import { sortedSeries, taggedReleases } from './releases.ts'
import type { Draft, Log } from './types.ts'
import { shipmentsOf } from './versions.ts'

export interface SourceHistory {
  source: Source
  scan?: Scan
  notes: Note[]
}

export function sourceLog(history: SourceHistory, replaced: Map<string, string[]>): Log<Draft> {
  const { source, scan, notes } = history
  const commits = scan?.commits ?? []
  // One "Patch 1.2.3" among a plugin's commits does not make it follow Vim's scheme.
  const isNumbered =
    profileOf(source)?.numbersPatches ||
    commits.filter(({ number }) => number).length * 4 >= commits.length
  const tagged = isNumbered ? new Map<string, string>() : taggedReleases(commits)
  const noteOf = new Map(notes.map((note) => [note.number, note]))
  const shipments = shipmentsOf(isNumbered ? commits : [], editorOf(source))
  const files = currentPaths(commits)

  const fromGit = commits.flatMap((commit): Draft[] => {
    const replaces = replaced.get(commit.id)
    const hasPage = Boolean(commit.edit || replaces || commit.hasDiff)
    if (!hasPage && !commit.number) return []
    const release = shipments.get(commit.id)?.series ?? tagged.get(commit.id) ?? ''
    // Work for a release is in no Vim of the series that it was done during.
    const afterPatch =
      isNumbered && seriesOf(commit.afterPatch) !== release ? undefined : commit.afterPatch
    const draft = commitDraft(commit, files.get(commit) ?? [], noteOf.get(commit.number ?? ''))
    return [{ ...draft, hasPage, release, replaces, afterPatch }]
  })
  // With `--since`, the notes only describe commits; they add no rows.
  const items = scan?.start?.isSince ? fromGit : withNotes(fromGit, notes)
  const bySeries = items.filter(({ commit }) => isNumbered || !commit).map((item) => item.release)
  const releases = [...new Set([...sortedSeries(bySeries), ...tagged.values(), ''])]
  const { name, kind, editor, url, repository } = source
  return {
    name,
    source: { kind, editor, url, repository },
    scan,
    isNumbered,
    shipments,
    releases,
    items,
  }
}

/** Up to 7.3 a commit says only "updated for version 7.1-123"; the notes have the rest. */
export function commitDraft(commit: ScannedCommit, files: string[], note?: Note): Draft {
  const { number, author, date, message } = commit
  const { problem, solution } = commit.problem || commit.solution || !note ? commit : note
  const title = commit.title || problem || commit.subject
  const isVim9 = mentionsVim9([message, ...files])
  const texts = { title, problem, solution }
  return {
    number,
    ...texts,
    author,
    date,
    afterPatch: commit.afterPatch,
    hasPage: true,
    release: '',
    files,
    isVim9,
    commit,
  }
}

/** "Vim9" is the script language; "Vim 9" and "Vim 9.1" are releases. */
export function mentionsVim9(texts: (string | undefined)[]): boolean {
  return texts.some((text) => text && /vim9(?!\.?\d)|vim 9 script/i.test(text))
}

/** Each commit's help files, under the names that later renames gave them. */
function currentPaths(commits: ScannedCommit[]): Map<ScannedCommit, string[]> {
  const renamed = new Map<string, string>()
  const paths = new Map<ScannedCommit, string[]>()
  for (const commit of commits.toReversed()) {
    if (!commit.edit) continue
    const { files } = commit.edit
    const current = files.map(({ path }) => renamed.get(path) ?? path)
    paths.set(commit, current)
    for (const [at, { oldPath }] of files.entries()) {
      if (oldPath) renamed.set(oldPath, current[at] as string)
    }
  }
  return paths
}

/** A patch that only the notes have follows the nearest one before it that git has too. */
function withNotes(fromGit: Draft[], notes: Note[]): Draft[] {
  const inGit = new Map(fromGit.map((draft) => [draft.number, [draft]]))
  const oldest: Draft[] = []
  let run = oldest
  for (const note of notes) {
    const known = inGit.get(note.number)
    if (known) run = known
    else run.push(noteDraft(note))
  }
  const withFollowers = (draft: Draft): Draft[] => {
    const followed = inGit.get(draft.number)
    return followed?.[0] === draft ? followed : [draft]
  }
  return [...oldest, ...fromGit.flatMap(withFollowers)]
}

function noteDraft({ number, problem, solution, files }: Note): Draft {
  const isVim9 = mentionsVim9([problem, solution, ...files])
  const texts = { title: problem ?? '', problem, solution }
  return { number, ...texts, hasPage: false, release: seriesOf(number), files, isVim9 }
}
