/** What it takes to make the pages of changes. It is plain data, since it goes to other threads. */
import type { Patch, TagTarget } from 'vimhelp-parser'
import type { HunkPlace } from '../../history/scan/types.ts'
import type { Change, HelpFileInfo } from '../../render/diff/index.ts'
import type { Chrome } from '../../site/model/index.ts'

/** The site around the pages. */
export interface Surroundings {
  targets: TagTarget[]
  /** From the site's root, by patch number. */
  patchUrls: Map<string, string>
  chrome: Chrome
  helpFiles: HelpFileInfo[]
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

export interface PageJob {
  page: string
  content: { commit: CommitJob } | { patch: Patch }
  change: Omit<Change, 'patch' | 'places'>
}

/** Gives the HTML of each job's page. */
export type MakePages = (jobs: PageJob[]) => Promise<Uint8Array[]>
