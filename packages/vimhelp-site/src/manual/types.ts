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

/** What any thread may be told of a document. */
export interface DocumentFacts {
  /** The help file's path in the site, such as `eval.txt`; a tag's `file` is this. */
  path: string
  /** Its page: the path plus `.html`. */
  page: string
  /** The path under the source's help folder. It differs from `path` when two files clash. */
  name: string
  /** What a file of this name is in its editor's manual. Plugins borrow some of those names. */
  role: FileRole
  front: FileFront
  /** The tags that it defines, in order. */
  tags: string[]
  /** Where its references stand, for `TagIndex`. */
  context: TagContext
}

export interface TreeDocument extends DocumentFacts {
  /**
   * Linked, with URLs relative to `page`. A file that an earlier build has seen is parsed only
   * when this is read, so read it only for a result that is not cached under `stamp`.
   */
  readonly tree: Root
  /** A hash of all that the fields above come from. */
  stamp: string
}

/** Makes something of a tree, in the thread that holds it. Input and result are plain data. */
export interface TreeJob<Input, Result> {
  /** By this, another thread finds it in `output/threads/trees.worker.ts`. */
  name: string
  /** Other work waits for its results, so a thread takes it first. */
  isUrgent?: boolean
  run(document: TreeDocument, input: Input, tags: TagIndex): Result | Promise<Result>
}

/** A document before it is linked. */
export interface ParsedDocument extends DocumentFacts {
  repositoryPath?: string
  /** The two letters of its extension, as Vim names languages; `en` for `.txt`. */
  lang: string
  source: Source
  text: string
  /** Its path is the file's origin; its messages are the diagnostics. */
  file: VFile
}

export interface HelpDocument extends ParsedDocument, TreeDocument {
  /** Another thread holds its tree. Reading `tree` here would parse it again, so use `run`. */
  isElsewhere: boolean
  /** In the order of the text. */
  anchors(): Anchor[]
  run<Input, Result>(job: TreeJob<Input, Result>, input: Input): Promise<Result>
}

/** A section or an entry that has an id, or the top of a file, whose id is `''`. */
export interface Anchor {
  id: string
  /** Where its heading or first signature is in the source. */
  line: number
  label: string
  tags: string[]
  /** The `targetKey` of each tag of this site that its text links to, less nested anchors' text. */
  links: string[]
}

export interface Manual extends Inputs {
  documents: HelpDocument[]
  tags: TagIndex
}
