/** Splits clean text into rows: lines with their markers found and their text measured. */
import type { Point, Position } from 'unist'
import type { VFile } from 'vfile'
import { splitLines } from './clean.ts'
import { enforceLimit } from './limits.ts'
import { continuesExample, exampleMarker, indentedCloseOf, tagEnd } from './markers.ts'
import {
  type Modeline,
  modelineReach,
  readModeline,
  type Settings,
  usableTabstop,
} from './modeline.ts'
import { advance, isBlank } from './width.ts'

/** A source line, or the part of one that follows a list marker or a signature. */
export interface Row {
  /** A `blank` row shows nothing, though it may hold markers; `tags` shows nothing but tags. */
  role: 'blank' | 'text' | 'tags' | 'example' | 'modeline'
  /** The whole line. */
  text: string
  line: number
  /** Of the line's start in the file. All other offsets count from there. */
  offset: number
  /** Where the row's part of the line begins. */
  left: number
  /** What is shown, less the white space around it. */
  from: number
  to: number
  /** Where the text ends and the white space before any trailing tags begins. */
  textEnd: number
  /** The column of `from`, counted from 0, hidden markers included. */
  indent: number
  /** The indent that the writer meant: a `<` glued to a word in the first column adds none. */
  level: number
  tabstop: number
  /** The hidden last character of a column heading (`~`) or of a literal line (a backtick). */
  mark: '' | '~' | '`'
  /** Whether a hidden `<` in the first column ends an example. */
  closes: boolean
  /** Set if the modeline has Vim show the backticks around code, which may then be meant as text. */
  ticks: boolean
  /** On an example row, the word after the opening `>`. */
  lang: string
  /** Set by `segmentsOf`. A weak map of every row would cost more to collect than to fill. */
  segments: Segment[] | undefined
  /** Set by `isDrawn`, which most readers ask. */
  drawn: boolean | undefined
  /** Set by `isDrawing`, which each step of a series asks. */
  drawing: boolean | undefined
}

/** A stretch of a line between two gaps. */
export interface Segment {
  from: number
  to: number
  /** The screen columns in which it starts and ends. */
  column: number
  end: number
  /** Whether the gap before it is too wide to be a slip of the space bar. */
  wide: boolean
}

export interface RowOptions {
  /** Columns between tab stops. By default what the text's modeline says, else 8. */
  tabstop?: number
  /** Set when the text starts inside an example. */
  example?: { lang?: string }
}

export function readRows(
  text: string,
  options: RowOptions & {
    /** Whether to read a misplaced `<` or `>` as it was meant, and not as Vim does. */
    forgiving?: boolean
  },
  file?: VFile,
): { rows: Row[]; modeline: Settings | undefined; modelines: Map<number, Modeline> } {
  const lines = splitLines(text)
  if (lines.at(-1) === '') lines.pop()
  enforceLimit('lines', lines.length, file)
  const modelines = findModelines(lines)
  const all = [...modelines.values()].map(({ settings }) => settings)
  const modeline: Settings | undefined = all.length > 0 ? Object.assign({}, ...all) : undefined
  const tabstop = usableTabstop(options.tabstop ?? modeline?.ts ?? modeline?.tabstop)
  let lang = options.example && (options.example.lang ?? '')
  let offset = 0
  let close = -1
  const rows = lines.map((line, index) => {
    const row = emptyRow(line, index + 1, offset, tabstop)
    row.ticks = (modeline?.conceallevel ?? modeline?.cole) === '0'
    offset += line.length + 1
    if (index === close) {
      row.closes = true
      lang = undefined
    } else if (lang !== undefined && continuesExample(line)) {
      row.role = 'example'
      row.lang = lang
      measure(row, line.length)
    } else {
      row.closes = lang !== undefined && line.startsWith('<')
      const marker = exampleMarker(line)
      lang = marker < 0 ? undefined : line.slice(marker + 1)
      if (marker >= 0 && options.forgiving) close = indentedCloseOf(lines, index)
      // In "send it to >log" the word is text, since no example follows.
      const isText =
        options.forgiving && lang && marker > 0 && /^[^\s<]/.test(lines[index + 1] ?? 'x')
      readText(row, isText ? -1 : marker)
    }
    return row
  })
  for (const [index, { at }] of modelines) if (at === 0) (rows[index] as Row).role = 'modeline'
  return { rows, modeline, modelines }
}

function findModelines(lines: string[]): Map<number, Modeline> {
  const found = new Map<number, Modeline>()
  for (let index = 0; index < lines.length; index++) {
    if (index === modelineReach) index = Math.max(index, lines.length - modelineReach)
    const modeline = readModeline(lines[index] as string)
    if (modeline) found.set(index, modeline)
  }
  return found
}

function emptyRow(text: string, line: number, offset: number, tabstop: number): Row {
  return {
    role: 'blank',
    text,
    line,
    offset,
    left: 0,
    from: 0,
    to: 0,
    textEnd: 0,
    indent: 0,
    level: 0,
    tabstop,
    mark: '',
    closes: false,
    ticks: false,
    lang: '',
    segments: undefined,
    drawn: undefined,
    drawing: undefined,
  }
}

function readText(row: Row, exampleAt: number): void {
  const { text } = row
  if (text.endsWith('~')) row.mark = '~'
  else if (text.endsWith(' `')) row.mark = '`'
  measure(row, exampleAt < 0 ? text.length - row.mark.length : exampleAt)
  if (row.from === row.to) return
  row.textEnd = beforeTrailingTags(row)
  row.role = row.textEnd === row.from ? 'tags' : 'text'
}

function measure(row: Row, end: number): void {
  const { text } = row
  const start = row.closes ? 1 : 0
  row.to = trimEnd(text, start, end)
  row.textEnd = row.to
  row.from = skipBlanks(text, start, row.to)
  row.indent = advance(0, text, 0, row.from, row.tabstop)
  row.level = row.closes && row.indent === 1 ? 0 : row.indent
}

function beforeTrailingTags({ text, from, to }: Row): number {
  let end = to
  // A fold marker may follow the tags of a heading.
  if (text[to - 2] === '{' && /\*[ \t]+\{{3}\d$/.test(text.slice(Math.max(from, to - 80), to)))
    end = trimEnd(text, from, to - 4)
  const marked = end
  while (end > from + 2 && text[end - 1] === '*') {
    const start = text.lastIndexOf('*', end - 2)
    if (start < from || tagEnd(text, start) !== end) break
    end = trimEnd(text, from, start)
  }
  return end === marked ? to : end
}

export function skipBlanks(text: string, from: number, to: number): number {
  let at = from
  while (at < to && isBlank(text.charCodeAt(at))) at++
  return at
}

export function trimEnd(text: string, from: number, to: number): number {
  let at = to
  while (at > from && isBlank(text.charCodeAt(at - 1))) at--
  return at
}

/** The column in which the character at `at` stands, hidden markers included. */
export function columnAt(row: Row, at: number): number {
  return advance(row.indent, row.text, row.from, at, row.tabstop)
}

/** Built like every other row, since a spread would give the engine a second shape to handle. */
function partOf(row: Row, from: number, to: number): Row {
  const part = emptyRow(row.text, row.line, row.offset, row.tabstop)
  part.from = from
  part.to = to
  part.textEnd = Math.max(from, Math.min(to, row.textEnd))
  part.role = part.textEnd > from ? 'text' : 'tags'
  part.mark = row.mark
  part.ticks = row.ticks
  return part
}

/** The part of a row from `at` on, as if blanks stood before it. */
export function restOf(row: Row, at: number): Row {
  const rest = partOf(row, at, row.to)
  rest.left = at
  rest.indent = columnAt(row, at)
  rest.level = rest.indent
  return rest
}

/** The part of a row between two offsets, as if blanks stood before it. */
export function between(row: Row, from: number, to: number): Row {
  const part = partOf(row, from, to)
  const atStart = from === row.from
  part.left = atStart ? row.left : from
  part.indent = columnAt(row, from)
  part.level = atStart ? row.level : part.indent
  return part
}

/** The part of a row before `at`. */
export function startOf(row: Row, at: number): Row {
  const start = partOf(row, row.from, at)
  start.left = row.left
  start.indent = row.indent
  start.level = row.level
  start.closes = row.closes
  return start
}

export function trailingTagsOf(row: Row): Row {
  return restOf(row, skipBlanks(row.text, row.textEnd, row.to))
}

/** A row's text without its trailing tags. */
export function textOf(row: Row): string {
  return row.text.slice(row.from, row.textEnd)
}

export function hasTrailingTags(row: Row): boolean {
  return row.textEnd < row.to
}

export function pointAt(row: Row, at: number): Point {
  return { line: row.line, column: at + 1, offset: row.offset + at }
}

/** From the start of what `first` shows to the end of what `last` shows. */
export function spanOf(first: Row, last: Row = first): Position {
  return { start: pointAt(first, first.from), end: pointAt(last, last.to) }
}
