/** What a scan of a repository is asked, and what it answers. Both cross a thread boundary. */
import type { MessagePort } from 'node:worker_threads'
import type { Repository, Source } from '../../input/sources/types.ts'
import type { Commit } from '../git/commits.ts'
import type { SourceFeatures } from '../source/features.ts'
import type { BlockChanges } from './edit.ts'
import type { Passage } from './passages.ts'

export interface ScanRequest extends Repository {
  /** The id of the commit that history starts after. */
  since?: string
  encoding?: string
  /** Whether to find out which commits change any file at all. */
  allFiles: boolean
  /** The id of the editor whose source the repository may hold. */
  editor: Source['editor']
}

/** A commit's effect on the help. It depends on that commit alone, so it is cached for good. */
export interface HelpEdit extends BlockChanges {
  /** The git diff of its help files. */
  diff: string
  files: { path: string; oldPath?: string }[]
  /** The places of each file's hunks, by `placesKey`. */
  places: Map<string, HunkPlace[]>
  otherPaths: string[]
  /** What changed in each block, under each of its keys. */
  passages: Map<string, Passage[]>
}

export interface ScannedCommit<Edit = HelpEdit> extends Commit {
  gitTags?: string[]
  /** For a commit without a number: that of the nearest patch before it. */
  afterPatch?: string
  /** With `allFiles`: whether it changes any. That is not known where a shallow clone ends. */
  hasDiff: boolean
  edit?: Edit
}

export interface Scan<Edit = HelpEdit> {
  /** Oldest first. */
  commits: ScannedCommit<Edit>[]
  /** Empty unless the repository has the editor's source. */
  features: SourceFeatures
  /** Where history is cut, by `since` or by a shallow clone, and the keys that the help had there. */
  start?: { commit: Commit; gitTags?: string[]; keys: Set<string>; isSince: boolean }
}

/** How many commits are to be read, and then how many have been. */
export type ScanProgress = { total: number } | { done: number }

export interface ScanTask {
  request: ScanRequest
  /** Is sent each `ScanProgress`. */
  progress: MessagePort
}

/** Names one diff of one file, whichever other files are shown beside it. */
export function placesKey(file: { oldId?: string; newId?: string }): string {
  return `${file.oldId}..${file.newId}`
}

export interface HunkPlace {
  /** The section or entry that holds the hunk's first changed line, as readers know it. */
  title?: string
  /** A tag of that section or entry. It is linked if the manual still has it. */
  tag?: string
  /** Set when the hunk's first line is inside an example: its language, or '' for a bare `>`. */
  oldExample?: string
  newExample?: string
}

export interface TagChanges {
  added: string[]
  removed: string[]
  /** `from` and `to` are paths of files. */
  moved: { tag: string; from: string; to: string }[]
}
