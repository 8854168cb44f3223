/** The Atom feed of the newest changes. */
import type { Site } from '../../build/site.ts'
import { changelogPath, feedPath } from '../changelog/layout.ts'
import type { Changelog, Item, Log } from '../changelog/types.ts'

const feedLength = 50
/** Atom wants a date for everything. Release notes have none, and the build must not read a clock. */
const noDate = '1970-01-01T00:00:00Z'

export function atomFeed({ title, settings }: Site, { logs }: Changelog): string {
  // A reader resolves relative links against the feed's own address.
  const root = settings.siteUrl ?? '../'
  const newest = logs
    .flatMap((log) =>
      log.items
        .slice(-feedLength)
        .map((item) => ({ log, item }))
        .reverse(),
    )
    .sort((a, b) => Date.parse(dateOf(b.item)) - Date.parse(dateOf(a.item)))
    .slice(0, feedLength)
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    element('id', settings.siteUrl ? root + feedPath : urn(title)),
    element('title', `${title}: changes`),
    element('updated', dateOf(newest[0]?.item)),
    `<author>${element('name', title)}</author>`,
    `<link rel="self" href="${escapeXml(root + feedPath)}"/>`,
    `<link href="${escapeXml(root + changelogPath)}"/>`,
    ...newest.map(({ log, item }) => entry(log, item, root)),
    '</feed>\n',
  ].join('\n')
}

function entry(log: Log, item: Item, root: string): string {
  const { label, title, problem, solution, author } = item
  const fields = [problem && `Problem: ${problem}`, solution && `Solution: ${solution}`]
  return [
    '<entry>',
    element('id', urn(log.name, item.commit?.id ?? item.id)),
    element('title', title ? `${label}: ${title}` : label),
    element('updated', dateOf(item)),
    author ? `<author>${element('name', author)}</author>` : '',
    `<link href="${escapeXml(root + item.url)}"/>`,
    element('summary', fields.filter(Boolean).join('\n') || title || label),
    '</entry>',
  ].join('')
}

function dateOf(item: Item | undefined): string {
  const date = item?.date ?? ''
  return /^\d{4}-\d\d-\d\dT[\d:]{8}(Z|[-+][\d:]{5})$/.test(date) ? date : noDate
}

function urn(...names: string[]): string {
  const encode = (name: string): string => encodeURIComponent(Buffer.from(name).toString())
  return `urn:vimhelp-site:${names.map(encode).join(':')}`
}

function element(name: string, text: string): string {
  return `<${name}>${escapeXml(text)}</${name}>`
}

/** XML has no way to write most control characters. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\P{Cc}]|[\p{Surrogate}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`)
}
