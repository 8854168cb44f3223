/** Ties today's sections and entries to the trails of the blocks that they span. */
import { type HelpEntry, type HelpSection, helpAnchors, ownTags } from 'vimhelp-parser'
import type { HelpDocument } from '../../manual/types.ts'
import type { Item, Log } from '../changelog/types.ts'
import { keyOf } from '../scan/edit.ts'
import { type Block, outlineOfText, spanIndex, tellingNames } from '../scan/outline.ts'
import { type Origin, originOf } from './origin.ts'
import { type Trail, trailsOf } from './trails.ts'

export type Part = HelpEntry | HelpSection

export class DocumentHistory {
  readonly anchors: Map<Part, string>
  readonly #log: Log
  readonly #path: string
  readonly #blocks: Block[]
  /** Headings that stand twice in one section share a trail, which then dates neither. */
  readonly #repeated = new Set<string>()

  constructor(document: HelpDocument, path: string, log: Log) {
    this.anchors = helpAnchors(document.tree)
    this.#log = log
    this.#path = path
    const { blocks, names } = outlineOfText(document.text)
    this.#blocks = blocks
    for (const block of blocks) {
      for (const name of block.names) if (names.get(name) !== block) this.#repeated.add(name)
    }
  }

  /** By the oldest of its own tags; for a section without any, by its heading. */
  origin(part: Part): Origin | undefined {
    const tags = ownTags(part).map(({ value }) => value)
    return this.originOfNames(tags.length > 0 ? tellingNames(tags) : this.#headingNames(part))
  }

  originOfNames(names: string[]): Origin | undefined {
    const births = this.#trails(names).map(({ born }) => born)
    if (births.length === 0) return undefined
    return originOf(
      this.#log,
      births.reduce((a, b) => Math.min(a, b)),
    )
  }

  /** The changes to it and to all that is nested in it, newest first. */
  changes(part: Part): Item[] {
    const names = this.#blocksIn(part).flatMap((block) => tellingNames(block.names))
    const indexes = new Set(this.#trails(names).flatMap(({ touched }) => touched))
    return [...indexes].sort((a, b) => b - a).map((at) => this.#log.items[at] as Item)
  }

  #headingNames(part: Part): string[] {
    const line = part.type === 'helpSection' ? part.children[0].position?.end.line : undefined
    const block = this.#blocksIn(part)[0]
    if (!block || !line || block.start >= line) return []
    return block.names.filter((name) => !this.#repeated.has(name))
  }

  #blocksIn({ position }: Part): Block[] {
    if (!position) return []
    const [first, last] = [position.start.line - 1, position.end.line - 1]
    return this.#blocks
      .slice(spanIndex(this.#blocks, first), spanIndex(this.#blocks, last) + 1)
      .filter(({ named }) => named >= first && named <= last)
  }

  #trails(names: string[]): Trail[] {
    const trails = trailsOf(this.#log)
    return names.flatMap((name) => trails.get(keyOf(name, this.#path)) ?? [])
  }
}
