/** Pieces to lines: keeps each source line's indentation, comment and, where it can, its bars. */
import { refuse } from '../refusals.ts'
import type { Head, Statement } from '../syntax/ast.ts'
import type { Line } from '../syntax/lines.ts'
import type { LineGroup } from '../types.ts'
import type { Printer } from './printer.ts'
import { type Piece, printStatements } from './statement.ts'

export class Layout {
  readonly lines: string[] = []
  readonly groups: LineGroup[] = []

  /** Output lines for the source lines from `first` to `last`; none of those if left out. */
  add(lines: string[], first = 1, last = 0): void {
    const legacy = Array.from({ length: last - first + 1 }, (_, index) => first + index)
    const vim9 = lines.map((line) => this.lines.push(line))
    if (legacy.length !== vim9.length) this.groups.push({ legacy, vim9 })
    else
      for (const [index, line] of vim9.entries())
        this.groups.push({ legacy: [first + index], vim9: [line] })
  }
}

export function layOut(p: Printer, pieces: Piece[], layout: Layout): void {
  const bySource = new Map<Line, Piece[]>()
  for (const piece of pieces) {
    const { source } = piece.head
    if (bySource.get(source)?.push(piece) === undefined) bySource.set(source, [piece])
  }
  for (const [source, group] of bySource) {
    const start = group.findIndex((piece) => piece.added === undefined)
    const end = group.findLastIndex((piece) => piece.added === undefined) + 1
    // The lines of a heredoc, and so its command, must keep their columns.
    const hasText = group.some(({ hasHeredoc }) => hasHeredoc)
    const margin = !hasText && group.some(({ indented }) => indented) ? '  ' : ''
    const own = linesOf(p, source, group.slice(start, end)).map((line) => line && margin + line)
    // A comment between continuation lines is lost if the expression around it was rewritten.
    const kept = new Set(own.map((line) => line.replace(/^\s*#\\? /, '')))
    const comments = [
      ...source.breaks.flatMap((lead) => lead.comments),
      ...[source.first, ...source.breaks.map((lead) => lead.line)].flatMap(
        (line) => p.displaced.get(line) ?? [],
      ),
    ]
    const lost = comments.filter((comment) => !kept.has(comment))
    const above = [
      ...lost.map((comment) => `${source.indent}# ${comment.trim()}`),
      ...group.slice(0, start).map(addedLine),
    ]
    if (above.length > 0) layout.add(above)
    layout.add(own, source.first, source.last)
    if (end < group.length) layout.add(group.slice(end).map(addedLine))
  }
}

function addedLine({ head, near, added, text, indented }: Piece): string {
  const indent =
    near && near.source !== head.source ? near.source.indent : head.source.indent + added
  return (indented ? '  ' : '') + indent + text
}

function linesOf(p: Printer, source: Line, group: Piece[]): string[] {
  const { indent } = source
  const pieces = group.filter((piece) => piece.text !== '')
  const last = pieces.at(-1)
  const commented = group.findLast((piece) => piece.head.comment && piece.added === undefined)
  const comment = commented && commentText(p, commented.head)
  if (!last) return comment ? [indent + comment] : group[0]?.head.typed ? [] : ['']
  const together =
    pieces.length === 1 || (source.breaks.length === 0 && pieces.every((piece) => !piece.alone))
  const base = Math.min(...new Set(pieces.map((piece) => piece.depth)))
  if (!together) p.note('bar', source.first)
  const texts = together
    ? [indent + pieces.map((piece) => piece.text).join(' | ')]
    : pieces.map((piece) => indent + '  '.repeat(piece.depth - base) + piece.text)
  const lines = texts.flatMap((text) => text.split('\n'))
  if (comment && last.takesComment) lines.unshift(indent + comment)
  else if (comment) lines.push(`${lines.pop()}${commented.head.comment?.gap || ' '}${comment}`)
  return lines.concat(last.verbatim ?? [])
}

function commentText(p: Printer, { comment, line }: Head): string {
  p.note('comment', line)
  return asComment(comment?.text ?? '')
}

/** `#{` would look like a legacy dictionary, and `#\ ` like a comment inside a continuation. */
export function asComment(text: string): string {
  return /^(?:\{(?!\{)|\\ )/.test(text) ? `# ${text}` : `#${text}`
}

/** The commands in the argument of another, which must stay on its line. */
export function printInline(p: Printer, body: Statement[]): string {
  const all: Piece[] = []
  printStatements(p, body, 0, all)
  for (const { head } of all) {
    if (head.comment) p.displaced.set(head.line, head.comment.text)
  }
  const pieces = all.filter((piece) => piece.text !== '')
  const breaks = new Map(body[0]?.source.breaks.map((lead) => [lead.line, lead]))
  const texts = pieces.map(({ text, head, alone }, index) => {
    const before = pieces[index - 1]?.head
    const swallows = alone && /^(?:norm|!)/.test(head.typed)
    if (swallows && index < pieces.length - 1)
      refuse('built-command', head.line, 'would swallow the next')
    if (!before) return text
    const lead = head.line > before.line ? breaks.get(head.line) : undefined
    // A space before the bar would become part of a mapping.
    return `${p.gap(lead, pieces[index - 1]?.takesComment ? '' : ' ')}| ${text}`
  })
  return texts.join('')
}
