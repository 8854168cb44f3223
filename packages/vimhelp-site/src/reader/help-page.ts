/** The page of one help file. */
import type { Heading, Root, RootContent } from 'mdast'
import { encodePath, helpToHast, keepColumns } from 'vimhelp-parser'
import { renderPage } from '../build/render.ts'
import { perSite, type Site } from '../build/site.ts'
import { groupBy } from '../group-by.ts'
import type { HelpDocument } from '../manual/types.ts'
import type { FileLink } from '../model/index.ts'
import { exampleRenderer } from '../vim9/index.ts'
import { backlinksButton } from './backlinks.ts'
import { historyIfReady, sinceBadge } from './history.ts'
import { htmlOf } from './html.ts'
import { familyOf, htmlLang, languageName, subjectOf } from './languages.ts'
import { outlineOf } from './outline.ts'
import { linkPatches } from './patch-links.ts'
import { excerpt } from './previews.ts'
import { fileLink, shelvesOf } from './shelves.ts'
import { rootFrom, urlIn } from './urls.ts'
import { shorten } from './words.ts'

const longestDescription = 160
const longestTitle = 70

const translationsOf = perSite(({ manual }) => groupBy(manual.documents, subjectOf))

/** `page` is the document's own page, or the home page of a plugin's site. */
export async function helpPage(
  site: Site,
  document: HelpDocument,
  page: string,
): Promise<Uint8Array> {
  const history = await historyIfReady(site)
  const shelf = shelvesOf(site).get(document.lang) ?? []
  const at = shelf.findIndex((file) => file.document === document)
  const { part, group, title: listedTitle } = shelf[at] ?? {}
  const title = document.tree.data?.help?.title ?? listedTitle
  const neighbour = (step: number): FileLink | undefined => {
    const file = shelf[at + step]
    return file && familyOf(file.document) === familyOf(document) ? fileLink(file) : undefined
  }
  const isHome = page !== document.page
  const windowTitle = title ? `${document.path}: ${shorten(title, longestTitle)}` : document.path
  return renderPage(site, 'help', page, {
    file: encodePath(document.path),
    title: isHome ? site.title : windowTitle,
    description: (isHome && site.settings.description) || descriptionOf(document.tree) || title,
    lang: htmlLang(document.lang),
    place: [part, group].flatMap((name) => name ?? []),
    html: await articleHtml(site, document, page, title ?? document.path),
    outline: outlineOf(document.tree),
    previous: neighbour(-1),
    next: neighbour(1),
    history: history?.fileUrl(document),
    translations: (translationsOf(site).get(subjectOf(document)) ?? [])
      .filter(({ lang }) => lang !== document.lang)
      .map(({ lang, page }) => ({
        lang: htmlLang(lang),
        title: languageName(lang),
        path: encodePath(page),
      })),
  })
}

async function articleHtml(
  site: Site,
  document: HelpDocument,
  page: string,
  title: string,
): Promise<string> {
  const history = await historyIfReady(site)
  const root = rootFrom(page)
  const isHome = page !== document.page
  const example = await exampleRenderer(site, isHome ? { ...document, page } : document)
  const { children } = helpToHast(titleFirst(document.tree, title), {
    code: (node) => keepColumns([example(node)]),
    url: ({ url, data }) =>
      isHome && data?.helpTarget ? urlIn(document.context, page, data.helpTarget) : url,
    text: history && ((value) => linkPatches(value, history.patchUrl, root)),
    badges(node) {
      const since = history?.since(document, node)
      const backlinks = site.target === 'docset' ? [] : backlinksButton(site, document, node)
      return since ? [sinceBadge(since, root), ...backlinks] : backlinks
    },
  })
  return htmlOf(children)
}

/** The file's first line and its banner go under the title, which every page must have. */
function titleFirst(tree: Root, fallback: string): Root {
  const isTitle = (node: RootContent): node is Heading =>
    node.type === 'heading' && node.depth === 1
  const title: Heading = tree.children.find(isTitle) ?? {
    type: 'heading',
    depth: 1,
    children: [{ type: 'text', value: fallback }],
  }
  const rest = tree.children.filter((node) => node !== title)
  // Tags right under the title name the file as much as those beside it.
  const below = rest[0]?.type === 'helpTagLine' ? rest[0].children : undefined
  if (!below) return { ...tree, children: [title, ...rest] }
  const children = [...title.children, { type: 'text', value: ' ' } as const, ...below]
  return { ...tree, children: [{ ...title, children }, ...rest.slice(1)] }
}

function descriptionOf({ children }: Root): string | undefined {
  const prose = excerpt(children).filter((block) => typeof block === 'string')
  return prose[0] && shorten(prose.join(' '), longestDescription)
}
