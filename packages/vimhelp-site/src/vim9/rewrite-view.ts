/** The page of a rewrite: both versions of a help file, aligned by section and by example. */
import type { Dialect } from '@vimhelp-site/vimscript'
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Code, Root, RootContent } from 'mdast'
import { helpToHast, linkHelp, parseHelp } from 'vimhelp-parser'
import { reasonOf, UserError } from '../errors.ts'
import { tagUrl } from '../manual/urls.ts'
import type { RewriteRow, RewriteSection } from '../model/index.ts'
import type { Row } from './align.ts'
import { columns } from './columns.ts'
import { examplesOf, type HelpExample } from './examples.ts'
import { examplePre, type Place } from './hast.ts'
import { type AlignedSection, alignRewrite, type Block, keyOf } from './rewrite-align.ts'
import type { Rewrite } from './rewrite-sources.ts'

/** In characters. A longer stretch that the rewrite left alone is folded away. */
const longestUnfolded = 1500

interface RewritePlace extends Place {
  examples: Map<Code, HelpExample>
}

export async function rewriteSections(rewrite: Rewrite, place: Place): Promise<RewriteSection[]> {
  const trees = [rewrite.texts.legacy, rewrite.texts.vim9].map((text) =>
    treeOf(text, rewrite, place),
  )
  const [legacy, vim9] = trees as [Root, Root]
  const examples = trees.flatMap((tree) => examplesOf(tree, rewrite.file))
  await place.highlighter.load(examples.flatMap(({ node }) => node.lang ?? []))
  const here = { ...place, examples: new Map(examples.map((example) => [example.node, example])) }
  const ids = new Set<string>()
  return alignRewrite(legacy, vim9).map((section) => sectionView(section, ids, here))
}

/** Links lead into the manual as it is now, which is the only version that the site has. */
function treeOf(text: string, { file, origin }: Rewrite, { site, context, page }: Place): Root {
  try {
    const tree = parseHelp(text)
    linkHelp(tree, { index: site.manual.tags, from: context, url: (to) => tagUrl(to, page) })
    return tree
  } catch (error) {
    throw new UserError(`${origin}: ${file}: ${reasonOf(error)}`)
  }
}

function sectionView(
  { legacy, vim9, rows }: AlignedSection,
  ids: Set<string>,
  place: RewritePlace,
): RewriteSection {
  const { title = '', tag, depth = 0 } = vim9 ?? legacy ?? {}
  const stem = tag ?? `*${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}`
  const id = ids.has(stem) ? `${stem}*${ids.size}` : stem
  ids.add(id)
  return {
    id,
    title: tag && tag !== title && /^\d+\.\d+$/.test(tag) ? `${tag} ${title}` : title,
    was: legacy && legacy.title !== title ? legacy.title : undefined,
    depth: depth > 1 ? 3 : 2,
    only: legacy && vim9 ? undefined : legacy ? 'legacy' : 'vim9',
    rows: runsOf(rows).map((run) => rowView(run, place)),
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

function rowView(run: Row<Block>[], place: RewritePlace): RewriteRow {
  const legacy = run.flatMap(([block]) => block ?? [])
  const vim9 = run.flatMap(([, block]) => block ?? [])
  const [a, b] = [legacy[0]?.node, vim9[0]?.node]
  const kind = run[0] && kindOf(run[0])
  if (kind === 'same') {
    const length = vim9.reduce((sum, { text }) => sum + text.length, 0)
    return { kind, html: htmlOf(vim9, place), long: length > longestUnfolded }
  }
  if (kind === 'example' && a?.type === 'code' && b?.type === 'code') {
    const dialects = { legacy: dialectOf(a, place), vim9: dialectOf(b, place) }
    const sides = columns({ legacy: a.value, vim9: b.value }, place, { dialects })
    return { kind, legacy: toHtml(sides.legacy), vim9: toHtml(sides.vim9) }
  }
  return { kind: 'text', legacy: htmlOf(legacy, place), vim9: htmlOf(vim9, place) }
}

function dialectOf(node: Code, { examples }: RewritePlace): Dialect | false {
  return examples.get(node)?.dialect ?? false
}

function htmlOf(blocks: Block[], place: RewritePlace): string {
  const { highlighter, context, page } = place
  const children: RootContent[] = blocks.map(({ node }) => node)
  const code = (node: Code): Element =>
    examplePre(
      highlighter.lines({
        code: node.value,
        lang: node.lang,
        dialect: dialectOf(node, place),
        context,
        page,
      }),
    )
  return toHtml(helpToHast({ type: 'root', children }, { ids: false, code }))
}
