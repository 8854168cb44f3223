import type { Element } from 'xast'
import { x } from 'xastscript'
import { changelogPath, feedPath } from '../../history/changelog/layout.ts'
import type { Changelog, Item, Log } from '../../history/changelog/types.ts'
import type { HelpDocument } from '../../manual/types.ts'
import { onLines, xmlOf } from '../../render/xml.ts'

const feedLength = 50

interface FeedEntry {
  log: Log
  item: Item
  updated: string
}

interface About {
  title: string
  siteUrl: string | undefined
  documents: HelpDocument[]
}

export function atomFeed({ logs }: Changelog, { title, siteUrl, documents }: About): string {
  // A reader resolves relative links against the feed's own address.
  const root = siteUrl ?? '../'
  const undated = lastChange(documents)
  const newest = logs
    .flatMap((log) =>
      log.items
        .slice(-feedLength)
        .reverse()
        .map((item) => ({ log, item, updated: dateOf(item) ?? undated })),
    )
    .sort((a, b) => Date.parse(b.updated) - Date.parse(a.updated))
    .slice(0, feedLength)
  const children = [
    x('id', siteUrl ? root + feedPath : urn(title)),
    x('title', `${title}: changes`),
    x('updated', newest[0]?.updated ?? undated),
    x('author', [x('name', title)]),
    x('link', { rel: 'self', href: root + feedPath }),
    x('link', { href: root + changelogPath }),
    ...newest.map((one) => entry(one, root)),
  ]
  return xmlOf(x('feed', { xmlns: 'http://www.w3.org/2005/Atom' }, onLines(children)))
}

function entry({ log, item, updated }: FeedEntry, root: string): Element {
  const { label, title, problem, solution, author } = item
  const fields = [problem && `Problem: ${problem}`, solution && `Solution: ${solution}`]
  return x('entry', [
    x('id', urn(log.name, item.commit?.id ?? item.id)),
    x('title', title ? `${label}: ${title}` : label),
    x('updated', updated),
    author ? x('author', [x('name', author)]) : undefined,
    x('link', { href: root + item.url }),
    x('summary', fields.filter(Boolean).join('\n') || title || label),
  ])
}

function dateOf({ date = '' }: Item): string | undefined {
  return /^\d{4}-\d\d-\d\dT[\d:]{8}(Z|[-+][\d:]{5})$/.test(date) ? date : undefined
}

/** Atom wants a date for everything, and a build reads no clock: the help's newest "Last change". */
function lastChange(documents: HelpDocument[]): string {
  const times = documents.map(({ front }) => Date.parse(`${front.date} UTC`) || 0)
  return new Date(times.reduce((a, b) => Math.max(a, b), 0)).toISOString()
}

function urn(...names: string[]): string {
  const encode = (name: string): string => encodeURIComponent(Buffer.from(name).toString())
  return `urn:vimhelp-site:${names.map(encode).join(':')}`
}
