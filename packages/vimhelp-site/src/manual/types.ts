/** The parsed, indexed and linked help of all sources: what every page of a site is made from. */
import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import type { TagContext, TagIndex } from 'vimhelp-parser'
import type { Inputs, Source } from '../input/sources/types.ts'
import type { FileRole } from './editors/profile.ts'

/** What a file's first line and modeline say, and how it opens. */
export type FileFront = NonNullable<NonNullable<Root['data']>['help']> & {
  /** Of its first section. */
  firstHeading?: string
  /** How many it has, less those within others. */
  sections: number
}

export interface HelpDocument {
  /** The help file's path in the site, such as `eval.txt`; a tag's `file` is this. */
  path: string
  /** Its page: the path plus `.html`. */
  page: string
  /** The path under the source's help folder. It differs from `path` when two files clash. */
  name: string
  repositoryPath?: string
  /** The two letters of its extension, as Vim names languages; `en` for `.txt`. */
  lang: string
  source: Source
  /** What a file of this name is in its editor's manual. Plugins borrow some of those names. */
  role: FileRole
  text: string
  front: FileFront
  /**
   * Linked, with URLs relative to `page`. A file that an earlier build has seen is parsed only
   * when this is read, so read it only for a result that is not cached under `stamp`.
   */
  readonly tree: Root
  /** A hash of all that the fields above come from. */
  stamp: string
  /** The tags that it defines, in order. */
  tags: string[]
  /** Its path is the file's origin; its messages are the diagnostics. */
  file: VFile
  /** Where its references stand, for `TagIndex`. */
  context: TagContext
}

export interface Manual extends Inputs {
  documents: HelpDocument[]
  tags: TagIndex
}
