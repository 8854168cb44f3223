/** The part of a help page that is made from the file's tree. It is kept between builds. */
import type { Heading, Root, RootContent } from 'mdast'
import { helpToHast, keepColumns, type TagIndex } from 'vimhelp-parser'
import type { Since } from '../../history/types.ts'
import { anchorsOf } from '../../manual/labels.ts'
import { type Inquiry, linkCache } from '../../manual/link-cache.ts'
import type { TreeDocument, TreeJob } from '../../manual/types.ts'
import { rootFrom, urlIn } from '../../manual/urls.ts'
import { exampleRenderer } from '../../render/examples/index.ts'
import { createHighlighter } from '../../render/highlight/index.ts'
import { htmlOf, written } from '../../render/html.ts'
import type { HelpView } from '../../site/model/index.ts'
import { shorten } from '../../util/shorten.ts'
import { backlinksButton } from './backlinks.ts'
import { outlineOf } from './outline.ts'
import { linkPatches } from './patch-links.ts'
import { excerpt } from './previews.ts'
import { sinceBadges } from './since-badge.ts'

const longestDescription = 160

export interface Article extends Pick<HelpView, 'outline' | 'dialectSwitch' | 'description'> {
  html: Uint8Array
}

/** All that an article depends on, beside its document and what it asks the `LinkCache`. */
export interface ArticleSetting {
  /** The document's own page, or the home page of a plugin's site. */
  page: string
  /** For a file that has none. */
  title: string
  offersVim9: boolean
  /** By the ids of sections and entries. */
  backlinkCounts: [string, number][]
  dates: [string, Since[]][]
}

interface ArticleRequest {
  setting: ArticleSetting
  /** By patch number. */
  patchUrls: Map<string, string> | undefined
  /** False in `serve`, where each save would leave another copy. */
  isKept: boolean
}

export const articleJob: TreeJob<ArticleRequest, Article> = { name: 'article', run: articleOf }

async function articleOf(
  document: TreeDocument,
  { setting, patchUrls, isKept }: ArticleRequest,
  tags: TagIndex,
): Promise<Article> {
  const cache = linkCache(tags, patchUrls)
  const key = ['article', document.stamp, JSON.stringify(setting)]
  const stored = cache.recall(key)?.content
  if (stored) {
    const headEnd = stored.indexOf('\n')
    const head = JSON.parse(stored.toString('utf8', 0, headEnd)) as Omit<Article, 'html'>
    return { ...head, html: stored.subarray(headEnd + 1) }
  }
  const inquiry = cache.inquiry(key)
  const { html, ...head } = await render(document, setting, inquiry)
  if (isKept) inquiry.store(Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), html]))
  return { ...head, html }
}

async function render(
  document: TreeDocument,
  setting: ArticleSetting,
  { tags, patchUrl }: Inquiry,
): Promise<Article> {
  const { tree, path, context } = document
  const { page, title, offersVim9 } = setting
  const tools = { tags, highlighter: await createHighlighter(tags), offersVim9 }
  const examples = await exampleRenderer({ tree, path, page, context }, tools)
  const [counts, dates] = [new Map(setting.backlinkCounts), new Map(setting.dates)]
  const ids = anchorsOf(tree)
  const root = rootFrom(page)
  const isHome = page !== document.page
  const { children } = helpToHast(titleFirst(tree, title), {
    code: (node) => keepColumns([examples.render(node)]),
    url: ({ url, data }) =>
      isHome && data?.helpTarget ? urlIn(context, page, data.helpTarget) : url,
    text: (value) => linkPatches(value, patchUrl, root),
    anchors: ids,
    block: written,
    badges(node) {
      const id = ids.get(node) ?? ''
      const count = counts.get(id)
      const badges = sinceBadges(dates.get(id) ?? [], root)
      return count ? [...badges, backlinksButton(id, count)] : badges
    },
  })
  return {
    html: Buffer.from(htmlOf(children)),
    outline: outlineOf(tree),
    dialectSwitch: examples.needsSwitch,
    description: descriptionOf(tree),
  }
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

export function descriptionOf({ children }: Root): string | undefined {
  const prose = excerpt(children).filter((block) => typeof block === 'string')
  return prose[0] && shorten(prose.join(' '), longestDescription)
}
