/**
 * Cuts help text into blocks, each from one group of tags or one heading to the next. The past
 * revisions of Vim's manual add up to gigabytes, far too much for the parser; here each line is
 * looked at once, when a commit adds it, and a revision costs one pass over the results.
 */
import { type HelpRow, headingOf, toRow } from './rows.ts'

export interface Block {
  /** Row indexes: the first, the one with the first tag (else the heading), and one past the last. */
  start: number
  named: number
  end: number
  tags: string[]
  heading: string | undefined
  /** What it is known by from one revision to the next; see `nameBlocks`. */
  names: string[]
}

export interface Outline {
  rows: HelpRow[]
  blocks: Block[]
  /** From the row after an opening `>` to the row that ends the example, inclusive. */
  examples: { start: number; last: number; lang: string }[]
  /** Each block under each of its names. */
  names: Map<string, Block>
  /** Would-be tags inside examples. Most often the example was left open by mistake. */
  swallowed: Set<string>
}

/** Fewer dashes than this underline something; they are no rule. */
const shortestRule = 40

export function outlineOfText(text: string): Outline {
  return outlineOf(text === '' ? [] : text.replace(/\n$/, '').split('\n').map(toRow))
}

export function outlineOf(rows: HelpRow[]): Outline {
  const outline: Outline = {
    rows,
    blocks: [],
    examples: [],
    names: new Map(),
    swallowed: new Set(),
  }
  let block = openBlock(outline, 0)
  /** The last row of the run of rules, headings and tags that opens `block`. */
  let head = -1
  let example: Outline['examples'][number] | undefined
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as HelpRow
    if (example) {
      if (!row.isFlush) {
        for (const tag of row.tags) outline.swallowed.add(tag)
        continue
      }
      example.last = at
      example = undefined
    }
    if (row.opens !== undefined) {
      example = { start: at + 1, last: rows.length, lang: row.opens }
      outline.examples.push(example)
    }
    if (row.role === 'blank' || (row.role === 'plain' && head !== at - 1)) continue

    const above = rows[at - 1]
    if (above && row.role === 'dashes' && isUnderlined(rows, at - 1)) {
      if (head < at - 2 || (head === at - 2 && rows[head]?.role !== 'tags-only')) {
        block = openBlock(outline, at - 1)
      }
      block.heading ??= headingOf(above)
      for (const tag of row.tags) block.tags.push(tag)
      continue
    }
    const isInHead = head === at - 1 && !isRule(row)
    const isUnderRule = isInHead && above !== undefined && isRule(above)
    const isHeading = isUnderRule || (row.role === 'heading' && startsParagraph(rows, at))
    if (!isHeading && !isRule(row) && row.tags.length === 0) continue
    const joins = !above || isUnderRule || above.role === 'tags-only' || row.role === 'tags-only'
    if (!isInHead || !joins) block = openBlock(outline, followsSignature(rows, at) ? at - 1 : at)
    head = at
    if (block.tags.length === 0) block.named = at
    if (isHeading) block.heading ??= headingOf(row)
    for (const tag of row.tags) block.tags.push(tag)
  }
  nameBlocks(outline)
  return outline
}

function isRule({ role, text }: HelpRow): boolean {
  return role === 'rule' || (role === 'dashes' && text.length >= shortestRule)
}

function startsParagraph(rows: HelpRow[], at: number): boolean {
  const role = rows[at - 1]?.role
  return role === 'blank' || role === 'tags-only'
}

/** Whether the row is a title to the dashes beneath it, rather than a table's header. */
function isUnderlined(rows: HelpRow[], at: number): boolean {
  const row = rows[at] as HelpRow
  const isTitle = row.isFlush && (row.tags.length > 0 || !row.text.includes('\t'))
  return isTitle && row.role !== 'blank' && !isRule(row) && startsParagraph(rows, at)
}

/** A signature too long to share its line has its tags beneath it. */
function followsSignature(rows: HelpRow[], at: number): boolean {
  const above = rows[at - 1]
  if (rows[at]?.role !== 'tags-only' || above?.role !== 'plain' || !above.isFlush) return false
  return rows[at - 2]?.role === 'blank'
}

function openBlock({ blocks, rows }: Outline, start: number): Block {
  const previous = blocks.at(-1)
  if (previous) previous.end = start
  const block = { start, named: start, end: rows.length, tags: [], heading: undefined, names: [] }
  blocks.push(block)
  return block
}

/**
 * A block is known by its tags. Without any it is known by a space, which no tag holds, and its
 * heading; then a tab and the tag of the section above, since many a file repeats a heading.
 */
function nameBlocks({ blocks, names }: Outline): void {
  let section = ''
  for (const block of blocks) {
    const { tags, heading } = block
    // Sections are often renumbered.
    const words = tags.length === 0 ? heading?.replace(/^\d[\d.]* /, '') : undefined
    block.names = words ? [` ${words}\t${section}`] : tags
    if (heading) section = tags[0] ?? section
    for (const name of block.names) if (!names.has(name)) names.set(name, block)
  }
}

/** A name without the part that depends on where its block stands. */
export function bareName(name: string): string {
  return name.split('\t', 1)[0] as string
}

export function isHeadingName(name: string): boolean {
  return name.startsWith(' ')
}

/** Error numbers wander from entry to entry, so they speak for a block only when nothing else does. */
export function tellingNames(names: string[]): string[] {
  const telling = names.filter((name) => !isErrorNumber(name))
  return telling.length > 0 ? telling : names
}

export function isErrorNumber(name: string): boolean {
  return /^[EW]\d+$/.test(name)
}

/** The index of the last span that starts at or before `row`, or -1. */
export function spanIndex(spans: readonly { start: number }[], row: number): number {
  let low = -1
  for (let high = spans.length - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2)
    if ((spans[middle] as { start: number }).start <= row) low = middle
    else high = middle - 1
  }
  return low
}
