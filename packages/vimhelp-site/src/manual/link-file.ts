/** Links a file's tree, or recalls what came of that and puts it off. */
import type { Root } from 'mdast'
import { VFile } from 'vfile'
import { linkHelp, type TagContext, type TagIndex, type TagTarget } from 'vimhelp-parser'
import { digest } from '../util/cache.ts'
import { type PlainMessage, plainMessage } from '../util/faults.ts'
import { memo } from '../util/memo.ts'
import { linkCache } from './link-cache.ts'
import type { ParsedTree } from './parse-file.ts'
import type { DocumentFacts } from './types.ts'
import { tagUrl } from './urls.ts'

export interface LinkRequest {
  facts: DocumentFacts
  /** Where each link that names no tag leads, if anywhere. */
  inexact: [name: string, target: TagTarget | undefined][]
}

export interface LinkedTree {
  stamp: string
  messages: PlainMessage[]
  tree(): Root
}

/** An index follows only so many inexact links, so one index must be asked for all files, in order. */
export function inexactLinks(
  links: string[],
  from: TagContext,
  tags: TagIndex,
): LinkRequest['inexact'] {
  return links
    .filter((name) => !tags.get(name, from))
    .map((name) => [name, tags.follow(name, from)])
}

export function linkFile(file: ParsedTree, request: LinkRequest, tags: TagIndex): LinkedTree {
  const { context, name, role } = request.facts
  const key = ['links', file.stamp, JSON.stringify([context, name, role, request.inexact])]
  const cache = linkCache(tags)
  let known = cache.recall(key)
  const tree = known ? memo(() => linkTree(file.tree(), request, tags)) : file.tree
  if (!known) {
    const [inquiry, report] = [cache.inquiry(key), new VFile()]
    linkTree(file.tree(), request, inquiry.tags, report)
    known = inquiry.store(Buffer.from(JSON.stringify(report.messages.map(plainMessage))))
  }
  const messages = JSON.parse(known.content.toString()) as PlainMessage[]
  return { stamp: digest([...key, known.answers]), messages, tree }
}

export function linkTree(
  tree: Root,
  { facts: { context, page }, inexact }: LinkRequest,
  tags: Pick<TagIndex, 'get'>,
  report?: VFile,
): Root {
  const followed = new Map(inexact)
  const get = (name: string, from?: TagContext): TagTarget | undefined => tags.get(name, from)
  const follow: typeof get = (name, from) => get(name, from) ?? followed.get(name)
  linkHelp(tree, { index: { get, follow }, from: context, url: (to) => tagUrl(to, page) }, report)
  return tree
}
