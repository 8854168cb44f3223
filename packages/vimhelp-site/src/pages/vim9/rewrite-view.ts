/** The page of a rewrite: both versions of a help file, aligned by section and by example. */
import type { Dialect } from '@vimhelp-site/vimscript'
import type { Element } from 'hast'

import type { Code, Root, RootContent } from 'mdast'
import { helpToHast, linkHelp, parseHelp } from 'vimhelp-parser'
import { isSectionNumber } from '../../manual/editors/tag-names.ts'
import { tagUrl } from '../../manual/urls.ts'
import type { Row } from '../../render/examples/align.ts'
import { columns } from '../../render/examples/columns.ts'
import { examplesOf, type HelpExample } from '../../render/examples/find.ts'
import { examplePre, type PageContext } from '../../render/examples/markup.ts'
import { htmlOf } from '../../render/html.ts'
import type { RewriteRow, RewriteSection } from '../../site/model/index.ts'
import type { Rewrite } from '../../site/vim9/rewrite-sources.ts'
import { reasonOf, UserError } from '../../util/errors.ts'
import { shorten } from '../../util/shorten.ts'
import { type AlignedSection, alignRewrite, type Block, keyOf } from './rewrite-align.ts'

interface RewriteContext extends PageContext {
  examples: Map<Code, HelpExample>
}

export async function rewriteSections(
  rewrite: Rewrite,
  onPage: PageContext,
): Promise<RewriteSection[]> {
  const trees = [rewrite.texts.legacy, rewrite.texts.vim9].map((text) =>
    treeOf(text, rewrite, onPage),
  )
  const [legacy, vim9] = trees as [Root, Root]
  const examples = trees.flatMap((tree) => examplesOf(tree, rewrite.file))
  await onPage.highlighter.load(examples.flatMap(({ node }) => node.lang ?? []))
  const here = { ...onPage, examples: new Map(examples.map((example) => [example.node, example])) }
  const ids = new Set<string>()
  return alignRewrite(legacy, vim9).map((section) => sectionView(section, ids, here))
}

/** Links lead into the manual as it is now, which is the only version that the site has. */
function treeOf(
  text: string,
  { file, origin }: Rewrite,
  { tags, context, page }: PageContext,
): Root {
  try {
    const tree = parseHelp(text)
    linkHelp(tree, { index: tags, from: context, url: (to) => tagUrl(to, page) })
    return tree
  } catch (error) {
    throw new UserError(`${origin}: ${file}: ${reasonOf(error)}`)
  }
}

function sectionView(
  { legacy, vim9, rows }: AlignedSection,
  ids: Set<string>,
  onPage: RewriteContext,
): RewriteSection {
  const { title = '', tag, depth = 0 } = vim9 ?? legacy ?? {}
  const stem = tag ?? `*${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}`
  const id = ids.has(stem) ? `${stem}*${ids.size}` : stem
  ids.add(id)
  return {
    id,
    title: tag && tag !== title && isSectionNumber(tag) ? `${tag} ${title}` : title,
    was: legacy && legacy.title !== title ? legacy.title : undefined,
    depth: depth > 1 ? 3 : 2,
    only: legacy && vim9 ? undefined : legacy ? 'legacy' : 'vim9',
    rows: runsOf(rows).map((run) => rowView(run, onPage)),
  }
}

function kindOf([a, b]: Row<Block>): RewriteRow['kind'] | 'one-sided' {
  if (!a || !b) return 'one-sided'
  if (keyOf(a) === keyOf(b)) return 'same'
  return a.node.type === 'code' && b.node.type === 'code' ? 'example' : 'text'
}

/** Unchanged blocks in a row become one row; so do blocks that have no opposite. */
function runsOf(rows: Row<Block>[]): Row<Block>[][] {
  const runs: Row<Block>[][] = []
  let last: string | undefined
  for (const row of rows) {
    const kind = kindOf(row)
    if (kind === last && (kind === 'same' || kind === 'one-sided')) runs.at(-1)?.push(row)
    else runs.push([row])
    last = kind
  }
  return runs
}

function rowView(run: Row<Block>[], onPage: RewriteContext): RewriteRow {
  const legacy = run.flatMap(([block]) => block ?? [])
  const vim9 = run.flatMap(([, block]) => block ?? [])
  const [a, b] = [legacy[0]?.node, vim9[0]?.node]
  const kind = run[0] && kindOf(run[0])
  if (kind === 'same') {
    const opening = shorten(
      vim9
        .map(({ text }) => text)
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim(),
      120,
    )
    return { kind, html: blocksHtml(vim9, onPage), opening }
  }
  if (kind === 'example' && a?.type === 'code' && b?.type === 'code') {
    const dialects = { legacy: dialectOf(a, onPage), vim9: dialectOf(b, onPage) }
    const sides = columns({ legacy: a.value, vim9: b.value }, onPage, { dialects })
    return { kind, legacy: htmlOf([sides.legacy]), vim9: htmlOf([sides.vim9]) }
  }
  return { kind: 'text', legacy: blocksHtml(legacy, onPage), vim9: blocksHtml(vim9, onPage) }
}

function dialectOf(node: Code, { examples }: RewriteContext): Dialect | false {
  return examples.get(node)?.dialect ?? false
}

function blocksHtml(blocks: Block[], onPage: RewriteContext): string {
  const { highlighter, context, page } = onPage
  const children: RootContent[] = blocks.map(({ node }) => node)
  const code = (node: Code): Element =>
    examplePre(
      highlighter.lines({
        code: node.value,
        lang: node.lang,
        dialect: dialectOf(node, onPage),
        context,
        page,
      }),
    )
  return htmlOf(helpToHast({ type: 'root', children }, { ids: false, code }).children)
}
