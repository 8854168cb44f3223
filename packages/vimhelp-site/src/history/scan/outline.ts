/**
 * Cuts help text into blocks, each from one group of tags or one heading to the next. The past
 * revisions of Vim's manual add up to gigabytes, far too much for the parser; here each line is
 * looked at once, when a commit adds it, and a revision costs one pass over the results.
 */
import { scanHelpTags } from 'vimhelp-parser'

export interface HelpRow {
  text: string
  /** `plain` rows, the great majority, never start a block. */
  role: 'blank' | 'plain' | 'rule' | 'heading' | 'tagged' | 'tags-only'
  /** The tags that it defines unless it is inside an example. */
  tags: readonly string[]
  /** Text in the first column ends an example. */
  isFlush: boolean
  /** The language of the example that it opens; `''` for a bare `>`. */
  opens: string | undefined
}

export interface Block {
  /** Row indexes: the first, the one with the first tag (else the heading), and one past the last. */
  start: number
  named: number
  end: number
  tags: string[]
  heading: string | undefined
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

const noTags: readonly string[] = []
const longestHeading = 200

export function toRow(line: string): HelpRow {
  const text = line.replace(/^\uFEFF|\r$/g, '')
  const tags = text.includes('*') ? scanHelpTags(text).map((tag) => tag.name) : noTags
  const opens = /^[a-z\d]*$/.exec(afterOpener(text) ?? '>')?.[0]
  return { text, role: roleOf(text, tags), tags, isFlush: /^[^ \t]/.test(text), opens }
}

function afterOpener(text: string): string | undefined {
  const at = text.lastIndexOf('>')
  return at === 0 || text[at - 1] === ' ' ? text.slice(at + 1) : undefined
}

function roleOf(text: string, tags: readonly string[]): HelpRow['role'] {
  const words = withoutTags(text, tags)
  if (words === '' || words === '<') return tags.length > 0 ? 'tags-only' : 'blank'
  if (/^(={6}|-{40})/.test(text)) return 'rule'
  const isHeading =
    /^[^\s<]/.test(text) &&
    words.length <= longestHeading &&
    (/[^:] ?~$/.test(words)
      ? !/\t|: ~$/.test(words)
      : /^(\d[\d.]* +)?[A-Z]{2}[-A-Z\d .,()'/]+$/.test(words) && !words.includes('CTRL-'))
  if (isHeading) return 'heading'
  return tags.length > 0 ? 'tagged' : 'plain'
}

function withoutTags(text: string, tags: readonly string[]): string {
  return (tags.length > 0 ? text.replace(/(?<!\S)\*[^\s*|]+\*(?!\S)/g, '') : text).trim()
}

function headingOf({ text, tags }: HelpRow): string | undefined {
  const words = withoutTags(text, tags).slice(0, longestHeading)
  return words.replace(/~$/, '').replace(/\s+/g, ' ').trim() || undefined
}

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

    const above = rows[at - 1]?.role ?? 'blank'
    const isUnderRule = above === 'rule' && head === at - 1 && row.role !== 'rule'
    const isHeading =
      isUnderRule || (row.role === 'heading' && (above === 'blank' || above === 'tags-only'))
    if (!isHeading && row.role !== 'rule' && row.tags.length === 0) continue
    const continuesHead =
      head === at - 1 &&
      row.role !== 'rule' &&
      (at === 0 || isUnderRule || above === 'tags-only' || row.role === 'tags-only')
    if (!continuesHead) block = openBlock(outline, followsSignature(rows, at) ? at - 1 : at)
    head = at
    if (block.tags.length === 0) block.named = at
    if (isHeading) block.heading ??= headingOf(row)
    for (const tag of row.tags) block.tags.push(tag)
  }
  for (const one of outline.blocks) {
    for (const name of namesOf(one)) if (!outline.names.has(name)) outline.names.set(name, one)
  }
  return outline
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
  const block = { start, named: start, end: rows.length, tags: [], heading: undefined }
  blocks.push(block)
  return block
}

/** A block is known by its tags; without any, by its heading. No tag holds a space. */
export function namesOf({ tags, heading }: Block): string[] {
  if (tags.length > 0 || !heading) return tags
  // Sections are often renumbered.
  return [` ${heading.replace(/^\d[\d.]* /, '')}`]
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
