/** Collects the phrasing nodes of some rows. */
import type { PhrasingContent } from 'mdast'
import type { Node, Point, Position } from 'unist'
import { pointAt, type Row } from './rows.ts'
import type { Token } from './tokens.ts'

/** Collects nodes, joining adjacent text into one. Neighbours share the point between them. */
export class Phrases {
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

  /** Says that the tag that was added last is a word of its sentence. */
  markWord(): void {
    const last = this.#nodes?.at(-1)
    if (last?.type === 'helpTag') last.data = { helpWord: true }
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

export function hasMarkers({ type }: Token): boolean {
  return type === 'helpLink' || type === 'helpTag' || type === 'inlineCode'
}

export function addToken(
  phrases: Phrases,
  { type, start, end }: Token,
  value: string,
  row: Row,
): void {
  const position = { start: pointAt(row, start), end: pointAt(row, end) }
  if (type === 'link') {
    const url = value.startsWith('www.') ? `https://${value}` : value
    phrases.add({ type, url, children: [{ type: 'text', value, position }], position }, position)
  } else if (type === 'helpTag' && isWord(row, start, end, value))
    phrases.add({ type, value, data: { helpWord: true }, position }, position)
  else phrases.add({ type, value, position }, position)
}

/** Whether a tag is a word of its line: more text follows it, or it completes a sentence. */
function isWord({ text, to }: Row, start: number, end: number, name: string): boolean {
  if (/^[EW]\d+$/.test(name)) return false
  if (!onlyTags.test(text.slice(end, end + 200))) return true
  const before = text.slice(Math.max(0, start - 6), start)
  return end === to && /(?::|\b(?:an?|the|is|are|of|to|in|by|or|and|see|use)) $/i.test(before)
}

const onlyTags = /^(?:\s+\*[^\s*|]+\*?)*\s*(?:>[a-z\d]*|~|\{{3}\d)?$/
