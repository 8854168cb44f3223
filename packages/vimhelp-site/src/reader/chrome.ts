/** What the layout shows around every page: navigation, sources and versions. */
import { perSite } from '../build/site.ts'
import type { Chrome } from '../model/index.ts'
import { htmlLang } from './languages.ts'

export const chromeOf = perSite(async (site): Promise<Chrome> => {
  const { manual, settings } = site
  return {
    title: site.title,
    lang: htmlLang(manual.documents[0]?.lang ?? 'en'),
    bare: site.target === 'docset',
    siteUrl: settings.siteUrl,
    styles: [],
    links: [],
    groups: [],
    sources: manual.sources.map(({ name, version, url }) => ({ name, version, url })),
    versions: site.versions.map(({ name, root, current }) => ({ name, root, current })),
  }
})
