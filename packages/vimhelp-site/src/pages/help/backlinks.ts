/** "What links here": for each entry and section, the places whose text links to its tags. */
import type { Element } from 'hast'
import { h } from 'hastscript'
import { targetKey } from '../../manual/anchors.ts'
import type { FileRole } from '../../manual/editors/profile.ts'
import type { Anchor, HelpDocument, Manual } from '../../manual/types.ts'
import type { LinkingFile } from '../../site/model/index.ts'
import { counted } from '../../util/counted.ts'
import { groupBy, groupByEach } from '../../util/group-by.ts'
import { memo } from '../../util/memo.ts'
import { shorten } from '../../util/shorten.ts'

interface Referrer {
  document: HelpDocument
  /** The innermost one around the link. */
  anchor: Anchor
  order: number
}

const longestLabel = 60
/** Release notes and the to-do list mention everything, and explain little. */
const listedLast: FileRole[] = ['release-notes', 'to-do']

function referrersByTarget(documents: HelpDocument[]): Map<string, Referrer[]> {
  const isLate = ({ role }: HelpDocument): number => Number(listedLast.includes(role))
  let order = 0
  const all = documents
    .toSorted((a, b) => isLate(a) - isLate(b))
    .flatMap((document) =>
      document.anchors().map((anchor) => ({ document, anchor, order: order++ })),
    )
  return groupByEach(all, ({ anchor }) => anchor.links)
}

/** Gives what links to a document's sections and entries, by their ids. */
export type BacklinkFinder = (document: HelpDocument) => Map<string, Referrer[]>

export function backlinkFinder({ documents }: Pick<Manual, 'documents'>): BacklinkFinder {
  const referrers = memo(() => referrersByTarget(documents))
  return memo((document: HelpDocument) => {
    const found = new Map<string, Referrer[]>()
    for (const own of document.anchors()) {
      const keys = own.tags.map((name) => targetKey({ name, file: document.path }))
      const all = new Set(keys.flatMap((key) => referrers().get(key) ?? []))
      const others = [...all].filter(({ anchor }) => anchor !== own)
      others.sort((a, b) => a.order - b.order)
      if (others.length > 0) found.set(own.id, others)
    }
    return found
  })
}

/** The button that opens the list. The count is an attribute, so it is not part of the text. */
export function backlinksButton(id: string, count: number): Element {
  const title = `${counted(count, 'place links', 'places link')} here`
  return h('button.backlinks', { value: id, title, dataCount: count })
}

export function backlinksOf(
  document: HelpDocument,
  find: BacklinkFinder,
): [string, LinkingFile[]][] {
  return [...find(document)].map(([id, referrers]) => [
    id,
    [...groupBy(referrers, (referrer) => referrer.document)].map(([from, own]) => ({
      file: from.path,
      places: own.map(({ anchor }) => [shorten(anchor.label, longestLabel), anchor.id]),
    })),
  ])
}
