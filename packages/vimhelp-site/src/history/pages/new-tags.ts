/** With `versions` in the config: for each, the tags that the one before it did not have. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import { renderPage } from '../../build/render.ts'
import { perSite, type Site, type SiteFile, type SiteVersion } from '../../build/site.ts'
import { groupBy } from '../../group-by.ts'
import { safePath } from '../../manual/page-paths.ts'
import type { HistoryLink, NewTagsView } from '../../model/index.ts'

interface VersionTag extends HistoryLink {
  file: string
}

/** By language and name. */
type VersionTags = Map<string, VersionTag>

export function newTagLinks(site: Site, shown?: SiteVersion): HistoryLink[] {
  return comparedVersions(site)
    .toReversed()
    .map((version) => ({
      text: `New in ${version.name}`,
      url: encodePath(pathOf(version)),
      current: version === shown,
    }))
}

export function newTagPages(site: Site): SiteFile[] {
  return comparedVersions(site).map((version, at) => {
    const path = pathOf(version)
    const content = async (): Promise<Uint8Array> =>
      renderPage(
        site,
        'new-tags',
        path,
        await viewOf(site, site.versions[at] as SiteVersion, version),
      )
    return { path, content }
  })
}

/** Only the main site, which is the last of the versions, has these pages. */
function comparedVersions({ versions }: Site): SiteVersion[] {
  return versions.at(-1)?.current ? versions.slice(1) : []
}

function pathOf({ name }: SiteVersion): string {
  return `changes/tags/${safePath(name.replaceAll('/', '-'))}.html`
}

async function viewOf(
  site: Site,
  previous: SiteVersion,
  version: SiteVersion,
): Promise<NewTagsView> {
  const before = await tagsOf(site, previous)
  const after = await tagsOf(site, version)
  const without = (tags: VersionTags, others: VersionTags): VersionTag[] =>
    [...tags].filter(([key]) => !others.has(key)).map(([, tag]) => tag)
  const added = without(after, before)
  return {
    version: version.name,
    previous: previous.name,
    versions: newTagLinks(site, version),
    count: added.length,
    files: [...groupBy(added, ({ file }) => file)].map(([path, tags]) => ({ path, tags })),
    removed: without(before, after),
  }
}

const loaded = perSite(() => new Map<SiteVersion, VersionTags>())

async function tagsOf(site: Site, version: SiteVersion): Promise<VersionTags> {
  const known = loaded(site).get(version)
  if (known) return known
  // The main site may have other sources beside the one that has versions.
  const name = site.manual.sources.find((one) => one.repository && one.kind !== 'own')?.name
  const tags: VersionTags = new Map()
  for (const { source, lang, path, page, tags: names } of (await version.manual()).documents) {
    if (source.name !== name) continue
    for (const text of names) {
      const url = encodePath(version.root + page) + tagFragment(text)
      tags.set(`${lang} ${text}`, { text, url, file: path })
    }
  }
  loaded(site).set(version, tags)
  return tags
}
