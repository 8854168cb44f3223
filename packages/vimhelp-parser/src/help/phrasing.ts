/** Turns rows into phrasing nodes, either as text to reflow or in the columns that Vim shows. */
import type { PhrasingContent } from 'mdast'
import type { Node, Point, Position } from 'unist'
import { pointAt, type Row, spanOf } from './rows.ts'
import { nextToken, type Token } from './tokens.ts'
import { Ruler } from './width.ts'

/** Collects nodes, joining adjacent text into one. Neighbours share the point between them. */
class Phrases {
  #nodes: PhrasingContent[] | undefined
  #text = ''
  #start: Point | undefined
  #last: Point | undefined

  addText(value: string, row: Row, at: number): void {
    if (value === '') return
    this.#start ??= this.#last?.offset === row.offset + at ? this.#last : pointAt(row, at)
    this.#text += value
  }

  add(node: PhrasingContent, { start, end }: Position): void {
    this.#nodes ??= []
    if (this.#start) this.#nodes.push(this.#takeText(this.#start, start))
    this.#nodes.push(node)
    this.#last = end
  }

  /** The nodes, in an array with no spare room: a manual has a hundred thousand of them. */
  finish(row: Row, at: number): PhrasingContent[] {
    if (!this.#start) return this.#nodes?.slice() ?? []
    const text = this.#takeText(this.#start, pointAt(row, at))
    if (!this.#nodes) return [text]
    this.#nodes.push(text)
    return this.#nodes.slice()
  }

  #takeText(start: Point, end: Point): PhrasingContent {
    const value = this.#text
    this.#start = undefined
    this.#text = ''
    return { type: 'text', value, position: { start, end } }
  }
}

/** From the first node to the last, of which there must be one. */
export function spanOfNodes(nodes: Node[]): Position | undefined {
  const first = nodes[0]?.position
  const last = nodes[nodes.length - 1]?.position
  return first && last && first !== last ? { start: first.start, end: last.end } : first
}

function hasMarkers({ type }: Token): boolean {
  return type === 'helpLink' || type === 'helpTag' || type === 'inlineCode'
}

function addToken(phrases: Phrases, { type, start, end }: Token, value: string, row: Row): void {
  const position = { start: pointAt(row, start), end: pointAt(row, end) }
  if (type === 'link') {
    const url = value.startsWith('www.') ? `https://${value}` : value
    phrases.add({ type, url, children: [{ type: 'text', value, position }], position }, position)
  } else phrases.add({ type, value, position }, position)
}

const cjk = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fb\u30fc\uff00-\uffef]`
const cjkBefore = new RegExp(`(?<=${cjk})`, 'uy')
const cjkAfter = new RegExp(cjk, 'uy')

/** Chinese and Japanese put no space between words, so their lines join without one. */
export function joinsWithoutSpace(row: Row, next: Row): boolean {
  if (next.text.charCodeAt(next.from) < 0x2e80) return false
  cjkBefore.lastIndex = row.to
  cjkAfter.lastIndex = next.from
  return cjkBefore.test(row.text) && cjkAfter.test(next.text)
}

const padding = /[ \t]{3,}| ?\t ?\t?/g

function unpadded(text: string): string {
  return text.includes('   ') || text.includes('\t') ? text.replace(padding, ' ') : text
}

/** Rows as running text: indentation is dropped and padding becomes one space. */
export function flowing(rows: Row[]): PhrasingContent[] {
  const phrases = new Phrases()
  let previous: Row | undefined
  for (const row of rows) {
    if (previous && !joinsWithoutSpace(previous, row)) phrases.addText('\n', previous, previous.to)
    const { text, to } = row
    for (let at = row.from; at < to; ) {
      const token = nextToken(text, at, to, 'prose')
      phrases.addText(unpadded(text.slice(at, token ? token.start : to)), row, at)
      if (!token) break
      const marker = hasMarkers(token) ? 1 : 0
      const value = text.slice(token.start + marker, token.end - marker)
      addToken(phrases, token, value, row)
      at = token.end
    }
    previous = row
  }
  return previous ? phrases.finish(previous, previous.to) : []
}

/** As `flowing`, but with spaces for line ends: for a heading or a signature. */
export function oneLine(rows: Row[]): PhrasingContent[] {
  const children = flowing(rows)
  for (const child of rows.length > 1 ? children : []) {
    if (child.type === 'text') child.value = child.value.replaceAll('\n', ' ')
  }
  return children
}

/** The blanks that Vim shows before a row's text: a hidden `<` takes one, unless a tab follows. */
export function shownIndent(row: Row): number {
  return row.closes && row.text.lastIndexOf('\t', row.from) < 0 ? row.indent - 1 : row.indent
}

export interface Layout {
  /** Columns to leave out at the left. No row may be indented less. */
  margin: number
  /** Whether `~` rows are column headings, which become `strong`. */
  headings: boolean
}

/** Rows as Vim displays them. */
export function aligned(rows: Row[], { margin, headings }: Layout): PhrasingContent[] {
  const phrases = new Phrases()
  let previous: Row | undefined
  for (const row of rows) {
    if (previous) phrases.addText('\n', previous, previous.to)
    previous = row
    if (row.from === row.to) continue
    const indent = shownIndent(row)
    phrases.addText(' '.repeat(indent - margin), row, row.left)
    const ruler = new Ruler(row.tabstop, indent)
    ruler.hide(row.indent - indent)
    if (headings && row.mark === '~') {
      const inner = new Phrases()
      addAligned(inner, row, ruler)
      const children = inner.finish(row, row.to)
      const position = spanOf(row)
      phrases.add({ type: 'strong', children, position }, position)
    } else addAligned(phrases, row, ruler)
  }
  return previous ? phrases.finish(previous, previous.to) : []
}

function addAligned(phrases: Phrases, row: Row, ruler: Ruler): void {
  const { text, to } = row
  const reading = row.mark === '`' ? 'literal' : 'columns'
  for (let at = row.from; at < to; ) {
    const token = nextToken(text, at, to, reading)
    phrases.addText(ruler.show(text.slice(at, token?.start ?? to)), row, at)
    if (!token) break
    const marker = hasMarkers(token) ? 1 : 0
    const inner = { type: token.type, start: token.start + marker, end: token.end - marker }
    // On a marked line Vim hides nothing but the mark, so the markers stay, as text.
    const hidden = row.mark ? 0 : marker
    if (row.mark)
      phrases.addText(ruler.show(text.slice(token.start, inner.start)), row, token.start)
    ruler.hide(hidden)
    const value = ruler.show(text.slice(inner.start, inner.end))
    ruler.hide(hidden)
    const extent = row.mark ? inner : token
    addToken(phrases, extent, value, row)
    if (row.mark) phrases.addText(ruler.show(text.slice(inner.end, token.end)), row, inner.end)
    at = token.end
  }
}
