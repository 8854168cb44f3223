/** Nests the blocks of a file under its headings. */
import type { BlockContent, Heading } from 'mdast'
import { readBlocks } from './blocks.ts'
import { entryOf } from './entries.ts'
import { type Head, namingTags } from './entry-head.ts'
import { type FoundHeading, findHeadings } from './headings.ts'
import { withoutHashes } from './labels.ts'
import type { HelpEntry, HelpSection } from './nodes.ts'
import { oneLine } from './phrasing.ts'
import {
  hasTrailingTags,
  type Row,
  restOf,
  spanOf,
  startOf,
  textOf,
  trailingTagsOf,
  trimEnd,
} from './rows.ts'
import { paragraphOf, spanOver } from './scope.ts'
import { ruleOf } from './shapes.ts'
import { falseTagAt, withoutFalseTag } from './titles.ts'

/** Reads `rows` from index `from` on. */
export function readSections(rows: Row[], from: number): BlockContent[] {
  const headings = findHeadings(rows, from)
  const top = readBlocks(rows.slice(from, headings[0]?.start))
  const open: { rank: number; section: HelpSection }[] = []
  for (const [index, found] of headings.entries()) {
    while ((open.at(-1)?.rank ?? 0) >= found.rank) open.pop()
    const siblings = open.at(-1)?.section.children ?? top
    const below = rows.slice(found.end, headings[index + 1]?.start)
    const depth = Math.min(open.length + 2, 6) as Heading['depth']
    const node = found.isEntry
      ? ruledEntry(rows, found, below)
      : sectionNode(rows, found, below, depth)
    siblings.push(node)
    if (node.type === 'helpSection') open.push({ rank: found.rank, section: node })
    const end = node.position?.end
    for (const { section } of open) if (section.position && end) section.position.end = { ...end }
  }
  return top
}

function sectionNode(
  rows: Row[],
  found: FoundHeading,
  below: Row[],
  depth: Heading['depth'],
): HelpSection {
  const title = rows[found.title] as Row
  const glued = falseTagAt(title)
  const remark =
    glued < 0
      ? []
      : [{ ...paragraphOf([restOf(title, glued)]), data: { helpPreface: true as const } }]
  const children: HelpSection['children'] = [
    headingNode(rows, found, depth),
    ...remark,
    ...readBlocks(below),
  ]
  const position = spanOver(rows[found.start] as Row, [
    { type: 'rule', position: spanOf(rows[found.end - 1] as Row) },
    ...children,
  ])
  return { type: 'helpSection', children, position }
}

function ruledEntry(rows: Row[], { start, title }: FoundHeading, body: Row[]): HelpEntry {
  const tagRows = rows.slice(start, title).flatMap((row) => {
    if (row.role === 'tags') return row
    return hasTrailingTags(row) ? trailingTagsOf(row) : []
  })
  const signature = rows[title] as Row
  const parts: Head['parts'] = [
    { type: 'helpTagLine', rows: tagRows },
    { type: 'helpSignature', rows: [signature] },
  ]
  const head = {
    parts,
    tags: tagRows.flatMap(namingTags),
    name: textOf(signature).replaceAll('`', ''),
  }
  return entryOf({ amongEvents: false, readInner: (inner) => readBlocks(inner, 1) }, head, body)
}

function headingNode(rows: Row[], found: FoundHeading, depth: Heading['depth']): Heading {
  const taken = rows.slice(found.start, found.end)
  const shown = taken.flatMap((row) => {
    if (row.role === 'blank') return []
    if (!ruleOf(row))
      return [
        withoutHashes(
          withoutFiller(withoutFoldMarker(row === rows[found.title] ? withoutFalseTag(row) : row)),
        ),
      ]
    // A rule is a marker, but tags may stand behind it.
    return hasTrailingTags(row) ? [trailingTagsOf(row)] : []
  })
  const heading = titleNode(shown, depth)
  const helpFoldMarker = taken.map(foldMarkerOf).find(Boolean)
  if (helpFoldMarker) heading.data = { helpFoldMarker }
  if (taken.some((row) => ruleOf(row) && row.textEnd > 30))
    heading.data = { ...heading.data, helpRuled: true }
  return heading
}

function foldMarkerOf({ text, from, to }: Row): string | undefined {
  return /[ \t](\{{3}\d)$/.exec(text.slice(Math.max(from, to - 5), to))?.[1]
}

function withoutFoldMarker(row: Row): Row {
  const marker = foldMarkerOf(row)
  return marker ? startOf(row, trimEnd(row.text, row.from, row.to - marker.length)) : row
}

/** Some titles are drawn out to the right margin with underscores. */
function withoutFiller(row: Row): Row {
  const at = row.text.indexOf('____', row.from + 1)
  const fills = at > 0 && /^_+$/.test(row.text.slice(at, row.to))
  return fills ? startOf(row, trimEnd(row.text, row.from, at)) : row
}

export function titleNode(rows: Row[], depth: Heading['depth']): Heading {
  const position = spanOf(rows[0] as Row, rows.at(-1))
  return { type: 'heading', depth, children: oneLine(rows), position }
}
