/** What it takes to make the views of changes. It is plain data, since it goes to other threads. */
import type { Patch, TagTarget } from 'vimhelp-parser'
import type { Change, HelpFileInfo, HunkPlace } from '../../diff/index.ts'
import type { ChangeView } from '../../model/index.ts'

/** The site around the pages. */
export interface Surroundings {
  targets: TagTarget[]
  helpFiles: HelpFileInfo[]
  patchUrls: Map<string, string>
  encoding?: string
}

export interface CommitJob {
  dir: string
  id: string
  author: string
  date: string
  message: string
  /** From the release notes, for a message that has neither. */
  fields: { problem?: string; solution?: string }
  /** Absent when the diff of all its files is to be read from git. */
  diff?: string
  places: [key: string, places: HunkPlace[]][]
}

export interface ViewJob {
  page: string
  content: { commit: CommitJob } | { patch: Patch }
  change: Omit<Change, 'patch' | 'places'>
}

export type MakeViews = (jobs: ViewJob[]) => Promise<ChangeView[]>
