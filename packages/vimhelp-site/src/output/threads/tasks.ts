/** What a thread that holds trees is asked, and what it answers. `file` numbers a file. */
import type { TagTarget } from 'vimhelp-parser'
import type { LinkedTree, LinkRequest } from '../../manual/link-file.ts'
import type { Anchor } from '../../manual/types.ts'

export type TreeTask =
  | { kind: 'parse'; file: number; text: string }
  | { kind: 'tags'; targets: TagTarget[] }
  | { kind: 'link'; file: number; request: LinkRequest }
  | { kind: 'job'; file: number; name: string; input: unknown }

export interface LinkAnswer extends Omit<LinkedTree, 'tree'> {
  anchors: Anchor[]
}
