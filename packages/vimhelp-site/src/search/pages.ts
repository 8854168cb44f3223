/** The two files of search that need to know where the site is published. */

import { renderPage } from '../build/render.ts'
import type { Site, SiteFile } from '../build/site.ts'
import { escapeXml } from '../xml.ts'

/** A host shows this page at any depth, where only a `<base>` keeps its relative links right. */
export function notFoundPage(site: Site): SiteFile {
  const root = rootUrl(site)
  return {
    path: '404.html',
    async content() {
      const html = new TextDecoder().decode(await renderPage(site, 'not-found', '404.html', {}))
      if (!root) return html
      return html.replace('<head>', () => `<head><base href="${escapeXml(root.pathname)}">`)
    },
  }
}

/** Lets a browser add the site as a search engine. The format has no relative URLs. */
export function openSearchFiles(site: Site): SiteFile[] {
  const root = rootUrl(site)
  if (!root) return []
  const shortName = [...site.title].slice(0, 16).join('')
  const content = (): string => `<?xml version="1.0" encoding="UTF-8"?>
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>${escapeXml(shortName)}</ShortName>
  <Description>${escapeXml(`Look up a tag in ${site.title}, as :help does`)}</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Url type="text/html" method="get" template="${escapeXml(root.href)}go.html?q={searchTerms}"/>
</OpenSearchDescription>
`
  return [{ path: 'opensearch.xml', content }]
}

function rootUrl({ settings: { siteUrl } }: Site): URL | undefined {
  return siteUrl === undefined ? undefined : new URL(siteUrl)
}
