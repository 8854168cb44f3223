/** "What links here": for each entry and section, the places whose text links to its tags. */

import type { Element } from 'hast'
import type { Nodes } from 'mdast'
import { ownTags, type TagTarget } from 'vimhelp-parser'
import { perSite, type Site } from '../build/site.ts'
import { counted } from '../counted.ts'
import { groupBy } from '../group-by.ts'
import type { HelpDocument } from '../manual/types.ts'
import type { LinkingFile } from '../model/index.ts'
import { anchorsOf, isPlace, labelOf, type Place, shorten } from './words.ts'

/** The innermost entry or section with an id around a link, or else the top of its file. */
interface Origin {
  document: HelpDocument
  place?: Place
  order: number
}

const longestLabel = 60
/** Release notes and the to-do list mention everything, and explain little. */
const listedLast = /^(version\d+|todo)\./

const originsOf = perSite(({ manual }): Map<TagTarget, Set<Origin>> => {
  const origins = new Map<TagTarget, Set<Origin>>()
  const isLate = ({ name }: HelpDocument): number => Number(listedLast.test(name))
  let order = 0
  for (const document of manual.documents.toSorted((a, b) => isLate(a) - isLate(b))) {
    const anchors = anchorsOf(document.tree)
    const visit = (node: Nodes, outer: Origin): void => {
      if (node.type === 'link') {
        const target = node.data?.helpTarget
        if (target) origins.set(target, (origins.get(target) ?? new Set<Origin>()).add(outer))
      } else if ('children' in node) {
        const inner =
          isPlace(node) && anchors.has(node) ? { document, place: node, order: order++ } : outer
        for (const child of node.children) visit(child, inner)
      }
    }
    visit(document.tree, { document, order: order++ })
  }
  return origins
})

function originsTo(site: Site, document: HelpDocument, node: Place): Origin[] {
  const all = ownTags(node).flatMap(({ value }) => {
    const target = site.manual.tags.get(value, document.context)
    return target?.file === document.path ? [...(originsOf(site).get(target) ?? [])] : []
  })
  return [...new Set(all)].filter(({ place }) => place !== node).sort((a, b) => a.order - b.order)
}

/** The button that opens the list. The count is an attribute, so it is not part of the text. */
export function backlinksButton(site: Site, document: HelpDocument, node: Place): Element[] {
  const value = anchorsOf(document.tree).get(node)
  const { length } = originsTo(site, document, node)
  if (value === undefined || length === 0) return []
  const title = `${counted(length, 'place links', 'places link')} here`
  const properties = { className: ['backlinks'], value, title, dataCount: length }
  return [{ type: 'element', tagName: 'button', properties, children: [] }]
}

export function backlinksOf(site: Site, document: HelpDocument): [string, LinkingFile[]][] {
  return [...anchorsOf(document.tree)].flatMap(([node, id]) => {
    const files = [...groupBy(originsTo(site, document, node), (origin) => origin.document)].map(
      ([from, origins]): LinkingFile => ({ file: from.path, places: origins.map(describe) }),
    )
    return files.length > 0 ? [[id, files]] : []
  })
}

function describe({ document, place }: Origin): LinkingFile['places'][number] {
  const id = place && anchorsOf(document.tree).get(place)
  if (!place || !id)
    return [shorten(document.tree.data?.help?.title ?? document.path, longestLabel), '']
  return [shorten(labelOf(place, id), longestLabel), id]
}
