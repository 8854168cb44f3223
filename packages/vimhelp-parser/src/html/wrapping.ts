/** Where a line of a page may break. Vim breaks none, so a word must survive being wrapped. */
import type { Element, ElementContent } from 'hast'
import { cellGap } from '../help/phrasing.ts'
import { addClass, classed, element, text } from './element.ts'

/** Code stays on one line up to these lengths: on a phone, and on any screen. */
const longestOnPhone = 26
const longestWhole = 50

/** A word that may be too long for a phone's line, and the signs in it that it best breaks after. */
const longWord = 31
const joints = /(?<=[\w>'"][_#./=,|]|\w\(|\):)(?=[\w<{~'"])/

function hasLongWord(value: string): boolean {
  for (let at = 0; at + longWord <= value.length; ) {
    const space = value.lastIndexOf(' ', at + longWord - 1)
    if (space < at) return /[!-~]{31}/.test(value)
    at = space + 1
  }
  return false
}

/** Text in which a long word breaks at its joints, if it must. */
export function jointed(value: string): ElementContent[] {
  if (!hasLongWord(value)) return [text(value)]
  const nodes: ElementContent[] = []
  for (const [at, part] of value.split(/([!-~]{31,})/).entries()) {
    const pieces = at % 2 === 1 ? part.split(joints) : [part]
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) nodes.push(element('wbr', {}, []))
      if (piece) nodes.push(text(piece))
    }
  }
  return nodes
}

/** An element for something to type, which is `length` characters long. */
export function typed(tagName: string, length: number, children: ElementContent[]): Element {
  const result = element(tagName, {}, children)
  if (length > longestOnPhone) addClass(result, length > longestWhole ? 'long longer' : 'long')
  return result
}

/**
 * A browser would break `#{}` or `list[0]` before the bracket, `--flag` and `a->b` after a dash, and
 * would close a gap.
 */
const unbroken =
  /( {3}|(?<!\S)(?:[^\s{[]{1,12}[{[]\S{1,12}|[('"]?--?[a-z]\S{0,22})(?!\S)|(?<=\w)->\w|(?<!\S)''(?![^\s.,)]))/
const needsSpans = /[^\s(][{[]|(?<![^\s('"])--?[a-z]| {3}|\w->|''/

/** Running text. */
export function wrappable(value: string): ElementContent[] {
  if (!needsSpans.test(value)) return jointed(value)
  return value.split(unbroken).flatMap((part, at) => {
    if (at % 2 === 1 && part === cellGap) return classed('span', 'gap', [text(part)])
    // In proportional type, two apostrophes look like one quotation mark.
    if (at % 2 === 1 && part === "''") return element('code', {}, [text(part)])
    return at % 2 === 1 && /^[!-~]+$/.test(part)
      ? classed('span', 'whole', [text(part)])
      : jointed(part)
  })
}
