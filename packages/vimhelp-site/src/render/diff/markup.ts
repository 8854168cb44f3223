/**
 * Source text with styles and marks laid over it, as HTML. The text itself is never changed, so
 * the page holds each line exactly. Strings and no tree: a build writes about a million lines.
 */
import type { DiffLink } from '../../site/model/index.ts'
import { elementHtml, textHtml } from '../html.ts'
import type { Range } from './word-diff.ts'

/** Styles of one text are in order. One that overlaps an earlier one is left out. */
export interface Style {
  start: number
  end: number
  /** `marker` is a bar, star or backtick that Vim would hide. */
  className?: string | undefined
  url?: string | undefined
}

const control = /[^\t\n -~\x80-\uffff]/g
/** A control character, `&` or `<`, which few lines have. */
const special = /[^\t\n -%'-;=-~\x80-\uffff]/

/** HTML drops or rewrites some control characters and shows none; they appear as Vim has them. */
function shownText(text: string): string {
  return textHtml(text).replace(control, (character) =>
    elementHtml('kbd', {}, `^${String.fromCharCode(character.charCodeAt(0) ^ 0x40)}`),
  )
}

export function markUp(text: string, styles: Style[] = [], marks: Range[] = []): string {
  const isPlain = !special.test(text)
  if (styles.length + marks.length === 0) return isPlain ? text : shownText(text)
  let nextMark = 0

  // Marks go inside styles, so that a link with one changed word stays one link.
  function marked(start: number, end: number): string {
    let html = ''
    for (let at = start; at < end; ) {
      const mark = marks[nextMark]
      const inside = mark !== undefined && mark[0] <= at
      const stop = Math.min(mark?.[inside ? 1 : 0] ?? end, end)
      const piece = isPlain ? text.slice(at, stop) : shownText(text.slice(at, stop))
      html += inside ? elementHtml('mark', {}, piece) : piece
      if (inside && stop === mark[1]) nextMark++
      at = stop
    }
    return html
  }

  let html = ''
  let at = 0
  for (const style of styles) {
    if (style.start < at || style.end <= style.start) continue
    html += marked(at, style.start) + wrap(marked(style.start, style.end), style)
    at = style.end
  }
  return html + marked(at, text.length)
}

export function linkHtml({ text, url }: DiffLink): string {
  return markUp(text, url === undefined ? [] : [{ start: 0, end: text.length, url }])
}

function wrap(html: string, { className, url }: Style): string {
  if (className === 'marker') return elementHtml('i', {}, html)
  if (!className && url === undefined) return html
  const properties = { class: className || undefined, href: url }
  return elementHtml(url === undefined ? 'span' : 'a', properties, html)
}
