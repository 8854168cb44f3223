/** What a help page takes from the site's history: "since" badges and links on patch numbers. */
import { setTimeout } from 'node:timers/promises'
import type { Element, ElementContent } from 'hast'
import type { Site } from '../build/site.ts'
import { type History, historyOf, type Since } from '../history/index.ts'

const livePatienceMs = 150
const patchNumber = /(?<![\w.])\d\.\d[a-z]?\.\d{3,4}(?!\w|\.\d)/g

/** A docset has no history, and in `serve` no page waits for a long `git log`. */
export async function historyIfReady(site: Site): Promise<History | undefined> {
  if (site.target === 'docset') return undefined
  const history = historyOf(site)
  return site.live ? Promise.race([history, setTimeout(livePatienceMs, undefined)]) : history
}

function link(properties: Element['properties'], value: string): Element {
  return { type: 'element', tagName: 'a', properties, children: [{ type: 'text', value }] }
}

export function sinceBadge({ label, description, url }: Since, root: string): Element {
  return link({ className: ['since'], href: root + url, title: description }, label)
}

/** `value` with its patch numbers linked, if it has any that the changelog knows. */
export function linkPatches(
  value: string,
  history: History,
  root: string,
): ElementContent[] | undefined {
  if (value.search(patchNumber) < 0) return undefined
  const nodes: ElementContent[] = []
  let end = 0
  for (const { 0: number, index } of value.matchAll(patchNumber)) {
    const url = history.patchUrl(number)
    if (!url) continue
    nodes.push({ type: 'text', value: value.slice(end, index) }, link({ href: root + url }, number))
    end = index + number.length
  }
  return [...nodes, { type: 'text', value: value.slice(end) }]
}
