/** The page of one help file. */
import { encodePath } from 'vimhelp-parser'
import type { History } from '../../history/types.ts'
import { htmlLang, languageName, manualOf, subjectOf } from '../../manual/languages.ts'
import type { HelpDocument } from '../../manual/types.ts'
import type { RenderPage } from '../../render/astro.ts'
import type { FileLink, HelpView } from '../../site/model/index.ts'
import type { ReadingOrder } from '../../site/reading-order.ts'
import { fileLink } from '../../site/reading-order.ts'
import { groupBy } from '../../util/group-by.ts'
import { shorten } from '../../util/shorten.ts'
import { type ArticleSetting, articleJob } from './article.ts'
import type { BacklinkFinder } from './backlinks.ts'

const longestTitle = 70
/** In bytes. A shorter article is laid out at once when its page opens at a tag. */
const longArticle = 200_000
/**
 * Astro is given this for the article, which so stays bytes from the cache to the disk. No user's
 * text can look like it: its `<` would be escaped in text, and its `"` in an attribute.
 */
const articleMark = '<!--"article"-->'

interface HelpPageTools {
  /** The site's title and description, for a page that is its home page. */
  title: string
  description: string | undefined
  readingOrder: ReadingOrder
  historyIfReady(): Promise<History | undefined>
  /** Without it, pages have no "What links here". */
  backlinks: BacklinkFinder | undefined
  offersVim9: boolean
  live: boolean | undefined
  /** The page that sets a file beside its rewrite in Vim9 script, if there is one. */
  rewriteOf(document: HelpDocument): Promise<string | undefined>
  render: RenderPage
}

/** `page` is the document's own page, or the home page of a plugin's site. */
export function helpPageRenderer(
  documents: HelpDocument[],
  tools: HelpPageTools,
): (document: HelpDocument, page: string) => Promise<Uint8Array> {
  const bySubject = groupBy(documents, subjectOf)
  return async (document, page) => {
    const translations = bySubject.get(subjectOf(document)) ?? []
    const { view, html } = await helpView(document, page, translations, tools)
    const rendered = await tools.render('help', page, view)
    const frame = Buffer.from(rendered.buffer, rendered.byteOffset, rendered.length)
    const at = frame.indexOf(articleMark)
    return Buffer.concat([frame.subarray(0, at), html, frame.subarray(at + articleMark.length)])
  }
}

async function helpView(
  document: HelpDocument,
  page: string,
  translations: HelpDocument[],
  tools: HelpPageTools,
): Promise<{ view: HelpView; html: Uint8Array }> {
  const history = await tools.historyIfReady()
  const order = tools.readingOrder.get(document.lang) ?? []
  const at = order.findIndex((file) => file.document === document)
  const { part, group, title: listedTitle } = order[at] ?? {}
  const title = document.front.title ?? listedTitle
  const neighbour = (step: number): FileLink | undefined => {
    const file = order[at + step]
    return file && manualOf(file.document) === manualOf(document) ? fileLink(file) : undefined
  }
  const isHome = page !== document.page
  const setting: ArticleSetting = {
    page,
    title: title ?? document.path,
    offersVim9: tools.offersVim9,
    backlinkCounts: [...(tools.backlinks?.(document) ?? [])].map(([id, all]) => [id, all.length]),
    dates: history?.dates(document) ?? [],
  }
  const request = { setting, patchUrls: history?.changelog.patchUrls, isKept: !tools.live }
  const { html, ...article } = await document.run(articleJob, request)
  const rewrite = await tools.rewriteOf(document)
  const windowTitle = title ? `${document.path}: ${shorten(title, longestTitle)}` : document.path
  const view: HelpView = {
    ...article,
    html: articleMark,
    isLong: html.length > longArticle,
    file: encodePath(document.path),
    title: isHome ? tools.title : windowTitle,
    description: (isHome && tools.description) || article.description || title,
    lang: htmlLang(document.lang),
    place: [part, group].flatMap((name) => name ?? []),
    rewrite: rewrite && encodePath(rewrite),
    previous: neighbour(-1),
    next: neighbour(1),
    history: history?.fileUrl(document),
    translations: translations
      .filter(({ lang }) => lang !== document.lang)
      .map(({ lang, page }) => ({
        lang: htmlLang(lang),
        title: languageName(lang),
        path: encodePath(page),
      })),
  }
  return { view, html }
}
