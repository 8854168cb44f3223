/** Code or a quotation that opens on one line and closes on the next. Vim marks neither half. */
import type { Row } from './rows.ts'

export interface Carried {
  type: 'inlineCode' | 'helpQuote'
  /** The offsets of the opening mark in the first line, and of the closing one in the next. */
  open: number
  close: number
}

/** Up to its closing mark, a half has no other mark, no tag and no link. A quotation is a command. */
const kinds = [
  {
    type: 'inlineCode',
    opening: /(?:^|[\s(\u3000-\uffff])(`)[^\s`*][^`*|\t]{0,70}$/d,
    closing: /^[^`*|\t]{0,70}[^\s`*|](`)(?![\w`])/d,
  },
  {
    type: 'helpQuote',
    opening: /(?:^|[\s(\u3000-\uffff])("):[a-z][^"`*|\t\u3000-\uffff]{0,50}$/d,
    closing: /^[^"`*|\t\u3000-\uffff]{0,50}[^\s"](")(?![\w"])/d,
  },
] as const

export function carriedOver(row: Row, next: Row): Carried | undefined {
  if (next.line !== row.line + 1 || row.mark || next.mark) return undefined
  if (!row.text.includes('`') && !row.text.includes('":')) return undefined
  const [text, following] = [row.text.slice(row.from, row.to), next.text.slice(next.from, next.to)]
  for (const { type, opening, closing } of kinds) {
    const open = opening.exec(text)?.indices?.[1]?.[0]
    const close = open === undefined ? undefined : closing.exec(following)?.indices?.[1]?.[0]
    if (open === undefined || close === undefined) continue
    // With an odd number of marks before it, this one closes something.
    if (text.slice(0, open).split(text.charAt(open)).length % 2 === 1)
      return { type, open: row.from + open, close: next.from + close }
  }
  return undefined
}
