/** What the layout shows around every page: navigation, sources and versions. */
import { perSite, type Site } from '../build/site.ts'
import type { Chrome, NavLink } from '../model/index.ts'
import { vim9Links } from '../vim9/links.ts'
import { historyIfReady } from './history.ts'
import { htmlLang, languagesOf } from './languages.ts'
import { creditOf } from './licences.ts'
import { fileList, shelvesOf } from './shelves.ts'
import { ownStyles } from './styles.ts'

export const chromeOf = perSite(async (site): Promise<Chrome> => {
  const { manual, settings } = site
  const bare = site.target === 'docset'
  const history = await historyIfReady(site)
  const shelves = [...shelvesOf(site)].filter(([, shelf]) => shelf.length > 1)
  return {
    title: site.title,
    lang: htmlLang(languagesOf(manual.documents)[0] ?? 'en'),
    bare,
    siteUrl: settings.siteUrl,
    styles: ownStyles(settings).map(({ path }) => path),
    links: bare ? [] : await headerLinks(site, history ? history.changelog : likelyChangelog(site)),
    fileLists: Object.fromEntries(
      shelves.map(([lang, shelf]) => [htmlLang(lang), fileList(shelf)]),
    ),
    feed: history?.feed,
    sources: manual.sources.map((source) => creditOf(source, manual)),
    versions: site.versions.map(({ name, root, current }) => ({ name, root, current })),
  }
})

async function headerLinks(site: Site, changelog: string | undefined): Promise<NavLink[]> {
  const [vim9] = await vim9Links(site)
  return [
    ...(site.manual.documents.length > 0 ? [{ title: 'Tags', path: 'tags.html' }] : []),
    ...(changelog ? [{ title: 'Changes', path: changelog }] : []),
    ...(vim9 ? [{ title: 'Vim9', path: vim9.path }] : []),
  ]
}

/** For `serve`, while history is still being read. */
function likelyChangelog({ manual, settings }: Site): string | undefined {
  const hasChanges =
    manual.patches.length > 0 || manual.sources.some((one) => one.repository || one.kind === 'vim')
  return hasChanges && settings.diffs !== 'none' ? 'changes/index.html' : undefined
}
