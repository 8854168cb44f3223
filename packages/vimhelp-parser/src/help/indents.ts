/** Text that is set in from its container's margin belongs to the text above it, and stays set in. */
import type { BlockContent } from 'mdast'
import { type Row, textOf } from './rows.ts'
import { endsInColon } from './shapes.ts'

/** Lists, tables and drawings are set in this far without lying any deeper. */
const customary = 4

const bullet = /^\s*(?:[-*+•]|\d+\.) +$/

/** These have no room of their own at the left, as a list has for its bullets. */
const setLikeText = new Set<BlockContent['type']>(['table', 'helpEntry'])

/** Gives the blocks of one container their `helpIndent`, in the order in which they are read. */
export class Indents {
  readonly #margin: number
  readonly #isSection: boolean
  /** The level of text that starts beside a term. What goes on there is not set in. */
  #beside = Infinity
  /** Whether that is the text of a list's item, and has led in to nothing so far. */
  #inItem = false
  /** The levels of the paragraphs that the next block may lie under, outermost first. */
  readonly #open: number[] = []

  /** The level of the block above, if it is an entry that leads in to the terms below it. */
  #term = Infinity

  /** The last example, until something other than an "or" follows it. */
  #example: { level: number; indent: number } | undefined

  /** A section has the page's margin, so that like text is set in alike in every section. */
  constructor(margin: number, isSection: boolean) {
    this.#margin = isSection && margin > 1 ? 0 : margin
    this.#isSection = isSection
  }

  /**
   * Every block keeps its own indent, less what a page gives its kind anyway. Examples are set in
   * by custom, so they take that of the paragraph that they follow.
   */
  apply(blocks: BlockContent[], rows: Row[]): void {
    const [first] = blocks
    const example = this.#example
    const followsBullet = this.#inItem
    this.#inItem &&= !rows.some(endsInColon)
    if (rows.length > 1 || !rows.every(isConjunction)) this.#example = undefined
    // Tags are text only where they are an entry's name at the margin.
    const names = (row: Row): boolean => first?.type === 'helpEntry' && row.level <= this.#margin
    const lines = rows.filter((row) => (row.role !== 'tags' || names(row)) && row.from < row.to)
    const [top] = lines
    if (!first || !top || (first.type === 'paragraph' && first.data?.helpApart)) return
    if (top.left > 0) {
      const next = lines[1]?.level ?? top.level
      this.#beside = first.type === 'paragraph' ? next : Math.min(top.level, next)
      this.#inItem = bullet.test(top.text.slice(0, top.left)) && !rows.some(endsInColon)
      return
    }
    const isText = first.type === 'paragraph' || first.type === 'helpNote'
    // Only the first line of a paragraph may stand further in than the rest.
    const level = lines
      .slice(0, isText ? 2 : undefined)
      .reduce((least, row) => Math.min(least, row.role === 'text' ? row.level : least), top.level)
    // A remark in braces is set off wherever there was room.
    if (isText && /^\{\S+ |^\{.*[\u3040-\u30ff]/.test(textOf(top)) && level > this.#margin + 8)
      return
    // Two columns past the text of a bullet are the next tab stop, and no further level.
    if (isText && followsBullet && level === this.#beside + 2) return
    const isExample = first.type === 'code' || (first.type === 'helpPreformatted' && top.closes)
    const column = isExample
      ? this.#columnOfExample(level, rows.length <= 2)
      : this.#columnOf(first, level, isText)
    this.#term = leadsIn(blocks.at(-1)) ? level : Infinity
    const indent =
      first.type === 'code' && example?.level === level
        ? example.indent
        : column - (column >= this.#beside ? this.#beside : this.#margin)
    if (first.type === 'code') this.#example = { level, indent }
    // Loose lines have indents of their own, under the last of which the next block may lie.
    const inner = isText ? blocks.at(-1)?.data?.helpIndent : undefined
    if (inner && inner > 1) this.#open.push(level + inner)
    if (indent >= 2) for (const block of blocks) setIn(block, indent)
  }

  #columnOf({ type }: BlockContent, level: number, isText: boolean): number {
    while ((this.#open.at(-1) ?? -1) > level) this.#open.pop()
    if (isText && level !== this.#open.at(-1)) this.#open.push(level)
    const isUnderTerm = type === 'helpEntry' && level > this.#term && this.#margin > 0
    const isExact = isText || isUnderTerm || (this.#isSection && setLikeText.has(type))
    return Math.max(this.#open.at(-1) ?? this.#margin, level - (isExact ? 0 : customary))
  }

  #columnOfExample(level: number, isShort: boolean): number {
    if (level > this.#margin && this.#open.includes(level)) return level
    const text = this.#open.at(-1) ?? this.#margin
    // A line to the left of the text around it names what follows.
    return isShort && level < text && this.#isSection ? this.#margin : text
  }
}

function isConjunction(row: Row): boolean {
  return /^(?:or|and|または|あるいは|もしくは):?$/i.test(textOf(row))
}

function leadsIn(block: BlockContent | undefined): boolean {
  const text = block?.type === 'helpEntry' ? block.children.at(-1) : undefined
  const last = text?.type === 'paragraph' ? text.children.at(-1) : undefined
  return last?.type === 'text' && last.value.endsWith(':')
}

export function setIn(block: BlockContent, columns: number): void {
  if (block.type === 'helpTagLine' || block.type === 'thematicBreak') return
  block.data = { ...block.data, helpIndent: columns + (block.data?.helpIndent ?? 0) }
}
