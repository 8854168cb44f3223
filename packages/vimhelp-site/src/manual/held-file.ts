/**
 * A tree is too large to send between threads. So one thread holds a file from its parse to its
 * pages, and the others ask it for what they need.
 */
import { setImmediate } from 'node:timers/promises'
import type { TagIndex } from 'vimhelp-parser'
import { memo } from '../util/memo.ts'
import { documentAnchors } from './anchors.ts'
import { type LinkedTree, type LinkRequest, linkFile } from './link-file.ts'
import { type ParsedFile, type ParsedTree, parsedTree } from './parse-file.ts'
import type { HelpDocument, TreeDocument } from './types.ts'

export interface HeldFile {
  parse(): Promise<ParsedFile>
  /** `tags` are complete, and the same for every file. */
  link(request: LinkRequest, tags: TagIndex): Promise<LinkedFile>
}

export type LinkedFile = LinkedTree & Pick<HelpDocument, 'isElsewhere' | 'anchors' | 'run'>

/** Is offered the texts that must be parsed, and gives the held file of each that it takes. */
export type OtherThreads = (texts: string[]) => (HeldFile | undefined)[]

export function holdFiles<File extends { text: string }>(
  files: File[],
  threads?: OtherThreads,
): [File, HeldFile][] {
  const all = files.map((file) => ({ file, own: parsedTree(file.text) }))
  const unknown = threads ? all.filter(({ own }) => !own.isKnown()) : []
  const taken = threads?.(unknown.map(({ file }) => file.text)) ?? []
  const elsewhere = new Map(unknown.map(({ file }, at) => [file, taken[at]]))
  return all.map(({ file, own }) => [file, elsewhere.get(file) ?? heldHere(own)])
}

export function heldHere(file: ParsedTree): HeldFile {
  return {
    parse: async () => file.parse(),
    async link(request, tags) {
      // Other threads are asked first, so that they link at the same time.
      await setImmediate()
      const linked = linkFile(file, request, tags)
      const document: TreeDocument = {
        ...request.facts,
        stamp: linked.stamp,
        get tree() {
          return linked.tree()
        },
      }
      return {
        ...linked,
        isElsewhere: false,
        anchors: memo(() => documentAnchors(document)),
        run: async (job, input) => job.run(document, input, tags),
      }
    },
  }
}
