/** The mdast nodes of a patch, and the data that they carry. */
import type { BlockContent, Literal, Parent } from 'mdast'

/** A line such as `closes: #123` or `Signed-off-by: Name`. E-mail addresses are removed. */
export interface PatchTrailer {
  key: string
  value: string
}

/** What a commit message says. */
export interface CommitMessage {
  /** The first line, as written. */
  subject: string
  /** The subject without its patch number; where that leaves nothing, the Problem. May be empty. */
  title: string
  /** Vim's patch number, spelled as its git tag without the `v`: `8.2.3913`, `7.2a.001`. */
  number?: string
  /** Problem and Solution are unwrapped: each is one line. */
  problem?: string
  solution?: string
  /** The `Files:` list of a mailed patch. */
  files?: string[]
  /** Everything else, with its line ends. */
  body: string
  trailers: PatchTrailer[]
}

/** The message, and what the headers around it say. */
export interface PatchInfo extends CommitMessage {
  /** A name, never an e-mail address. */
  author?: string
  /** ISO 8601 in the author's zone: `2021-12-27T15:39:57+00:00`. */
  date?: string
  /** The commit id, as long as the source gives it. */
  commit?: string
}

/** What surrounds the diff. `plain` is a diff with at most some free text above it. */
export type PatchFormat = 'git' | 'mail' | 'mercurial' | 'subversion' | 'dep3' | 'web' | 'plain'

/** What a saved copy has lost. */
export type PatchDamageKind =
  'no-line-ends' | 'no-markers' | 'no-indentation' | 'wrong-counts' | 'cut-short' | 'no-file-names'

export interface PatchDamage {
  kind: PatchDamageKind
  /** A sentence for readers: what was lost, and what is shown instead. */
  reason: string
}

/** One change. A root holds one for each commit or mail in the source. */
export interface Patch extends Parent {
  type: 'patch'
  format: PatchFormat
  info: PatchInfo
  /** Empty for a sound patch. */
  damage: PatchDamage[]
  /** The message, if there is one, then the files. */
  children: (PatchMessage | PatchFile)[]
}

/** The message in standard nodes: a heading, paragraphs, and `code` for what has a layout. */
export interface PatchMessage extends Parent {
  type: 'patchMessage'
  children: BlockContent[]
}

export interface PatchFile extends Parent {
  type: 'patchFile'
  status: 'modified' | 'added' | 'deleted' | 'renamed' | 'copied'
  /**
   * The path after the change (before it, for a deleted file), without `a/` or `b/`. Empty when a
   * damaged copy lost it. It is whatever the patch says, so never use it to reach a file.
   */
  path: string
  /** Of a renamed or copied file. */
  oldPath?: string
  binary?: true
  /** Whether its Subversion properties changed. Their values are not kept. */
  properties?: true
  oldMode?: string
  newMode?: string
  /** The blob ids of git's `index` line. */
  oldId?: string
  newId?: string
  children: PatchHunk[]
}

/** The ranges are those that the header states; in a merge, "old" is the first parent. */
export interface PatchHunk extends Parent {
  type: 'patchHunk'
  oldStart: number
  oldCount: number
  newStart: number
  newCount: number
  /** The text after the closing `@@`. */
  heading?: string
  children: PatchLine[]
}

/** `value` is the line without its marker and line end. */
export interface PatchLine extends Literal {
  type: 'patchLine'
  /** `unknown` is text of a damaged copy whose role is not certain; its value is as saved. */
  kind: 'context' | 'added' | 'removed' | 'unknown'
  /** Line numbers: absent on the side that lacks the line, and where damage leaves them unsure. */
  oldLine?: number
  newLine?: number
  /** Set when the line does not end in a plain line feed. */
  ending?: 'crlf' | 'none'
  /** In a merge's combined diff: one marker for each parent, such as `" +"`. */
  markers?: string
}

interface PatchBlocks {
  patch: Patch
  patchMessage: PatchMessage
  patchFile: PatchFile
  patchHunk: PatchHunk
  patchLine: PatchLine
}

declare module 'mdast' {
  interface BlockContentMap extends PatchBlocks {}
  interface RootContentMap extends PatchBlocks {}
}
