/** What the rest of the generator is told about history. URLs are from the site's root. */
import type { Settings } from '../config/types.ts'
import type { HelpDocument } from '../manual/types.ts'
import type { Changelog, ChangeRow, Filters } from './changelog/types.ts'
import type { DocumentHistory } from './entries/document.ts'
import type { Origin } from './entries/origin.ts'

export type HistorySettings = Pick<Settings, 'diffs' | 'since' | 'encoding' | 'vim9'>

/** When an entry or a section came. */
export interface Since extends Omit<Origin, 'order' | 'item'> {
  /** Set if this is about a name that joined it later. */
  tag?: string
  /** The list of the changes that touched it. */
  url: string
}

export interface History {
  changelog: Changelog
  filters: Filters
  /** The documents whose source has a repository. Each history is worked out on first use. */
  documents: Map<HelpDocument, () => DocumentHistory>
  /** Both are absent when the site has no changelog. */
  changelogUrl?: string
  feedUrl?: string
  /** Newest first within each source. */
  rows: ChangeRow[]
  /** Where a patch number leads. It must be spelled as in `ChangeRow.number`. */
  patchUrl(number: string): string | undefined
  /** The list of the changes to a help file, if there are any. */
  fileUrl(document: HelpDocument): string | undefined
  /**
   * By the id of each section and entry: its own date, then those of later names. Nothing is known
   * of text that was never committed.
   */
  dates(document: HelpDocument): [id: string, dates: Since[]][]
}
