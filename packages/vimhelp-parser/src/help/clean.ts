/**
 * The first step: drops a BOM, carriage returns and control bytes, so that later steps see a clean
 * file; and the last: moves positions back to the text as it was given.
 */
import type { Nodes } from 'mdast'
import type { Point } from 'unist'

export interface CleanText {
  text: string
  /** For each dropped character, in order, the offset in `text` before which it stood. */
  dropped: number[]
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const noise = /[\x00-\x08\x0b-\x1f\x7f]/g

export function cleanText(given: string): CleanText {
  const dropped: number[] = given.startsWith('\uFEFF') ? [0] : []
  const body = given.slice(dropped.length)
  const bom = dropped.length
  // With no line feed anywhere, carriage returns are the line ends, as on classic Mac OS.
  const lines = body.includes('\n') ? body : body.replaceAll('\r', '\n')
  const text = lines.replace(noise, (character, offset: number) => {
    // Examples of key and terminal codes hold a real Escape, and are wrong without it.
    if (character === '\x1b') return '\u241b'
    dropped.push(offset - dropped.length + bom)
    return ''
  })
  return { text, dropped }
}

/**
 * V8 keeps a text with one character beyond Latin-1, and every slice of it, at two bytes a
 * character, which slows all later work on it. `JSON.parse` gives each line the form that it needs.
 */
export function splitLines(text: string): string[] {
  const lines = text.split('\n')
  return /[\u0100-\uffff]/.test(text) ? (JSON.parse(JSON.stringify(lines)) as string[]) : lines
}

/** The given text's point for a point of the clean text; a start skips what was dropped there. */
export function restorePoint(point: Point, dropped: number[], side: 'start' | 'end'): Point {
  const at = point.offset ?? 0
  const lineStart = at - point.column + 1
  const shift = countBelow(dropped, side === 'start' ? at + 1 : at)
  const column = point.column + shift - countBelow(dropped, lineStart)
  return { line: point.line, column, offset: at + shift }
}

export function restorePositions(node: Nodes, dropped: number[], least?: Point): void {
  if (dropped.length === 0) return
  if (node.position) {
    const { start, end } = node.position
    // What is empty lies before the dropped characters, unless its parent starts after them.
    const notBefore = (point: Point): Point =>
      least && (point.offset ?? 0) < (least.offset ?? 0) ? least : point
    node.position = {
      start: notBefore(restorePoint(start, dropped, start.offset === end.offset ? 'end' : 'start')),
      end: notBefore(restorePoint(end, dropped, 'end')),
    }
  }
  if ('children' in node)
    for (const child of node.children) restorePositions(child, dropped, node.position?.start)
}

function countBelow(sorted: number[], value: number): number {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((sorted[middle] as number) < value) low = middle + 1
    else high = middle
  }
  return low
}
