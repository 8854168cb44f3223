/** Screen columns as Vim counts them, with 'ambiwidth' single and 'emoji' on. */
import { eastAsianWidth } from 'get-east-asian-width'

export const TAB = 9
export const SPACE = 32

const zeroWidth = /[\p{Mn}\p{Me}\u200b-\u200f\u2060\ufeff]/u
const leadingMark = /^\p{Mn}/u
const emoji = /\p{Emoji}/u

export function isBlank(code: number): boolean {
  return code === SPACE || code === TAB
}

function cells(codePoint: number): number {
  const character = String.fromCodePoint(codePoint)
  if (zeroWidth.test(character)) return 0
  return codePoint >= 0x1f000 && emoji.test(character) ? 2 : eastAsianWidth(codePoint)
}

/** The column reached by showing `text` from offset `from` to `to`, starting in `column`. */
export function advance(
  column: number,
  text: string,
  from: number,
  to: number,
  tabstop: number,
): number {
  let reached = column
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at)
    if (code === TAB) reached += tabstop - (reached % tabstop)
    else if (code < 0x300) reached++
    else {
      const codePoint = text.codePointAt(at) ?? code
      if (codePoint > 0xffff) at++
      // With nothing before it to combine with, a mark takes a cell of its own.
      reached = Math.max(1, reached + cells(codePoint))
    }
  }
  return reached
}

/** How many screen columns one line of text takes in Vim. Tabs stop at every eighth column. */
export function displayWidth(text: string): number {
  return advance(0, text, 0, text.length, 8)
}

/** Follows a line across the screen. Hidden markers count toward tab stops, and only there. */
export class Ruler {
  readonly #tabstop: number
  #column: number
  #hidden = 0

  constructor(tabstop: number, column = 0) {
    this.#tabstop = tabstop
    this.#column = column
  }

  hide(markers: number): void {
    this.#column += markers
    this.#hidden += markers
  }

  /** `text` as it is displayed from here on: each tab has become spaces. */
  show(text: string): string {
    let shown = this.#column === 0 && leadingMark.test(text) ? ' ' : ''
    let from = 0
    for (let tab = text.indexOf('\t'); tab >= 0; tab = text.indexOf('\t', from)) {
      const before = advance(this.#column, text, from, tab, this.#tabstop)
      this.#column = advance(before, text, tab, tab + 1, this.#tabstop)
      shown += text.slice(from, tab) + ' '.repeat(this.#column - before + this.#hidden)
      this.#hidden = 0
      from = tab + 1
    }
    this.#column = advance(this.#column, text, from, text.length, this.#tabstop)
    return shown + text.slice(from)
  }
}
