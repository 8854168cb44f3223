/** Nests the blocks of a file under its headings. */
import type { BlockContent, Heading } from 'mdast'
import { readBlocks } from './blocks.ts'
import { type FoundHeading, findHeadings } from './headings.ts'
import type { HelpSection } from './nodes.ts'
import { oneLine } from './phrasing.ts'
import { hasTrailingTags, type Row, spanOf, startOf, trailingTagsOf, trimEnd } from './rows.ts'
import { ruleOf } from './shapes.ts'

/** Reads `rows` from index `from` on. */
export function readSections(rows: Row[], from: number): BlockContent[] {
  const headings = findHeadings(rows, from)
  const top = readBlocks(rows.slice(from, headings[0]?.start))
  const open: { rank: number; section: HelpSection }[] = []
  for (const [index, found] of headings.entries()) {
    while ((open.at(-1)?.rank ?? 0) >= found.rank) open.pop()
    const heading = headingNode(rows, found, Math.min(open.length + 2, 6) as Heading['depth'])
    const body = readBlocks(rows.slice(found.end, headings[index + 1]?.start))
    const section: HelpSection = {
      type: 'helpSection',
      children: [heading, ...body],
      position: spanOf(rows[found.start] as Row, rows[found.end - 1]),
    }
    const siblings = open.at(-1)?.section.children ?? top
    siblings.push(section)
    open.push({ rank: found.rank, section })
    const end = (body.at(-1) ?? section).position?.end
    for (const { section } of open) if (section.position && end) section.position.end = { ...end }
  }
  return top
}

function headingNode(rows: Row[], found: FoundHeading, depth: Heading['depth']): Heading {
  const taken = rows.slice(found.start, found.end)
  const shown = taken.flatMap((row) => {
    if (row.role === 'blank') return []
    if (!ruleOf(row)) return [withoutFiller(withoutFoldMarker(row))]
    // A rule is a marker, but tags may stand behind it.
    return hasTrailingTags(row) ? [trailingTagsOf(row)] : []
  })
  const heading = titleNode(shown, depth)
  const helpFoldMarker = taken.map(foldMarkerOf).find(Boolean)
  if (helpFoldMarker) heading.data = { helpFoldMarker }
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
