/** Every reader in this folder works on lines, which remember their place through any decoding. */
import type { Position } from 'unist'

export interface Line {
  text: string
  /** Whether a carriage return stood before the line feed. It is not part of `text`. */
  cr: boolean
  /** False for a last line that has no line feed. */
  ended: boolean
  position: Position
}

/** A lone carriage return ends a line only in a text that has no line feed at all. */
export function lineEndOf(text: string): string {
  return text.includes('\n') ? '\n' : '\r'
}

export function countLineEnds(text: string): number {
  const lineEnd = lineEndOf(text)
  let count = 0
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) count++
  return count
}

export function splitLines(text: string): Line[] {
  const lines: Line[] = []
  const separator = lineEndOf(text)
  let start = text.startsWith('\uFEFF') ? 1 : 0
  while (start < text.length) {
    const found = text.indexOf(separator, start)
    const next = found < 0 ? text.length : found
    const cr = next > start && text.charCodeAt(next - 1) === 13
    const end = cr ? next - 1 : next
    const line = lines.length + 1
    const column = line === 1 ? start + 1 : 1
    lines.push({
      text: text.slice(start, end),
      cr,
      ended: found >= 0,
      position: {
        start: { line, column, offset: start },
        end: { line, column: column + end - start, offset: end },
      },
    })
    start = next + 1
  }
  return lines
}

/** The text of a line; empty past either end, so that readers can look ahead freely. */
export function textAt(lines: readonly Line[], index: number): string {
  return lines[index]?.text ?? ''
}

/** From the start of one line or node to the end of another. */
export function span(
  first: { position?: Position | undefined } | undefined,
  last: { position?: Position | undefined } | undefined,
): Position | undefined {
  if (!first?.position || !last?.position) return undefined
  return { start: { ...first.position.start }, end: { ...last.position.end } }
}

export function isBlank(text: string): boolean {
  return text.trim() === ''
}
