/** What a help page takes from the site's history. */
import { setTimeout } from 'node:timers/promises'
import type { Element } from 'hast'
import { perSite, type Site } from '../build/site.ts'
import { type History, historyOf, type Since } from '../history/index.ts'

const livePatienceMs = 150

/** Only the first page of a build waits, and not for long; later ones take what there is. */
const liveHistoryOf = perSite((site) => {
  const history = historyOf(site)
  const patience = setTimeout(livePatienceMs, undefined)
  return (): Promise<History | undefined> => Promise.race([history, patience])
})

/** A docset has no history, and in `serve` no page waits for a long `git log`. */
export async function historyIfReady(site: Site): Promise<History | undefined> {
  if (site.target === 'docset') return undefined
  return site.live ? liveHistoryOf(site)() : historyOf(site)
}

export function sinceBadge({ label, description, url }: Since, root: string): Element {
  const properties = { className: ['since'], href: root + url, title: description }
  return { type: 'element', tagName: 'a', properties, children: [{ type: 'text', value: label }] }
}
