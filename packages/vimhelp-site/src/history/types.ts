/** What the other parts of a site are told about its history. URLs are from the site's root. */
import type { HelpEntry, HelpSection } from 'vimhelp-parser'
import type { HelpDocument } from '../manual/types.ts'

/** One row of the changelog. */
export interface ChangeRow {
  /** Vim's patch number, such as `8.2.3913`. A few numbers occur twice. */
  number?: string
  /** The number, else the short commit id, else "Patch". */
  label: string
  /** May be empty, and often equals `problem`. */
  title: string
  problem?: string
  solution?: string
  author?: string
  /** ISO 8601, in the author's zone. */
  date?: string
  /** The change's page, else a page of the changelog with the row's fragment. */
  url: string
  hasPage: boolean
}

/** When an entry or a section was first documented. */
export interface Since {
  /** The badge's whole text: `since 8.2.1665`, `after patch 9.0.0100`, `7.0001 or earlier`. */
  label: string
  /** A sentence that says the same in full. */
  description: string
  /** The list of the changes that touched it. */
  url: string
}

export interface History {
  /** The changelog's URL, if the site has one. The feed's, likewise. */
  changelog?: string
  feed?: string
  /** Newest first within each source. */
  rows: ChangeRow[]
  /** Where a patch number leads. It must be spelled as in `ChangeRow.number`. */
  patchUrl(number: string): string | undefined
  /** The list of the changes to a help file, if there are any. */
  fileUrl(document: HelpDocument): string | undefined
  /** `node` is from `document.tree`. Nothing is known of text that was never committed. */
  since(document: HelpDocument, node: HelpEntry | HelpSection): Since | undefined
}
