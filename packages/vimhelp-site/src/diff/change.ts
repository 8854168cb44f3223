/** What the page of one change is made from. All of it is plain data, so it can be cached. */
import type { Patch } from 'vimhelp-parser'

/** Only `patch` is needed: what is left out is derived from the diff, as far as it can be. */
export interface Change {
  patch: Patch
  /** `places[f][h]` is about hunk `h` of the patch's file `f`. */
  places?: (HunkPlace | undefined)[][]
  tags?: TagChanges
  /** Files that the change touched and whose diff is not shown. */
  otherFiles?: OtherFile[]
  previous?: ChangeLink
  next?: ChangeLink
  /** The repository on the web, such as `https://github.com/vim/vim`; `#123` links into it. */
  repositoryUrl?: string
  /** The commit on the web. */
  commitUrl?: string
  /** For a commit with no number: the patch before it. */
  afterPatch?: string
  /** Names of damaged copies that this true diff is shown in place of. */
  replaces?: string[]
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

export interface OtherFile {
  path: string
  added?: number
  removed?: number
}

export interface ChangeLink {
  /** The page is `changes/<id>.html`. */
  id: string
  title: string
}
