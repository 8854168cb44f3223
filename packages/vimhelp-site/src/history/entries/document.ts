/** Ties today's sections and entries to the lineages of the blocks that they span. */
import { fullNames, shapeOf } from '../../manual/editors/tag-names.ts'
import type { Item, Log } from '../changelog/types.ts'
import { keyOf } from '../scan/edit.ts'
import { type Block, outlineOfText, spanIndex, tellingNames } from '../scan/outline.ts'
import type { Passage } from '../scan/passages.ts'
import { bestOrigin, oldest } from './dates.ts'
import { type Lineage, lineagesOf } from './lineage.ts'
import { documentedOrigin, type Origin } from './origin.ts'
import type { Part, Parts } from './parts.ts'

export interface EntryChange {
  item: Item
  /** One list for each block that it changed. */
  passages: Passage[][]
}

export class DocumentHistory {
  readonly parts: Part[]
  readonly topTags: string[]
  readonly log: Log
  readonly #path: string
  readonly #blocks: Block[]
  /** Headings that stand twice in one section share a lineage, which then dates neither. */
  readonly #repeated = new Set<string>()
  readonly #fullNames = new Map<string, string>()

  constructor({ parts, topTags }: Parts, text: string, path: string, log: Log) {
    this.parts = parts
    this.topTags = topTags
    this.log = log
    this.#path = path
    const { blocks, names } = outlineOfText(text)
    this.#blocks = blocks
    const isInSource = (tag: string): boolean => Boolean(log.scan?.features.has(tag))
    for (const [at, block] of blocks.entries()) {
      for (const name of block.names) if (names.get(name) !== at) this.#repeated.add(name)
    }
    const together = [...blocks, ...parts].map(({ tags }) => tags)
    for (const [tag, name] of together.flatMap((tags) => [...fullNames(tags, isInSource)])) {
      if (name !== tag) this.#fullNames.set(tag, name)
    }
  }

  /** When a section or an entry came, by the best evidence. */
  origin(part: Part): Origin | undefined {
    return oldest(this.#namesOf(part).map((name) => this.originOfTag(name)))
  }

  /** An abbreviation may once have meant something else, so it has the date of its full name. */
  originOfTag(tag: string): Origin | undefined {
    const name = this.fullName(tag)
    const documented = this.documentedTag(name)
    return documented && bestOrigin(this.log, name, documented)
  }

  /** The features that joined it later, each by its full name. */
  laterTags(part: Part): { tag: string; origin: Origin }[] {
    const own = this.origin(part)
    return part.tags.flatMap((tag) => {
      const origin = shapeOf(tag) && this.fullName(tag) === tag && this.originOfTag(tag)
      if (!own || !origin || origin.order <= own.order) return []
      return origin.version === own.version && own.version ? [] : { tag, origin }
    })
  }

  /** When the help first had it. */
  documented(part: Part): Origin | undefined {
    return oldest(this.#namesOf(part).map((name) => this.documentedTag(name)))
  }

  documentedTag(tag: string): Origin | undefined {
    const [lineage] = this.#lineages([tag])
    return lineage && documentedOrigin(this.log, lineage.born)
  }

  fullName(tag: string): string {
    return this.#fullNames.get(tag) ?? tag
  }

  /** The changes to it and to all that is nested in it, newest first. */
  changes(part: Part): EntryChange[] {
    // The past of an abbreviation may be that of another command.
    const names = this.#blocksIn(part).flatMap((block) => this.#telling(block.names))
    const byIndex = new Map<number, Set<Passage[]>>()
    for (const { at, key } of this.#lineages(names).flatMap(({ touched }) => touched)) {
      const passages = this.log.items[at]?.commit?.edit?.passages.get(key)
      const found = byIndex.get(at) ?? new Set()
      byIndex.set(at, passages?.length ? found.add(passages) : found)
    }
    return [...byIndex]
      .sort(([a], [b]) => b - a)
      .map(([at, passages]) => ({ item: this.log.items[at] as Item, passages: [...passages] }))
  }

  /** What it is dated by: the name in its first signature, else its tags, else its heading. */
  #namesOf(part: Part): string[] {
    const names = this.#telling(part.tags)
    if (names.length === 0) return this.#headingNames(part)
    if (!part.signature || names.length === 1) return names
    const words = new Set(part.signature)
    const spelled = names.find((name) => shapeOf(name) && words.has(name.replace(/\(\)$/, '')))
    return spelled ? [spelled] : names
  }

  #telling(names: string[]): string[] {
    return [...new Set(tellingNames(names).map((name) => this.fullName(name)))]
  }

  #headingNames(part: Part): string[] {
    const line = part.heading?.line
    const block = this.#blocksIn(part)[0]
    if (!block || line === undefined || block.start > line) return []
    return block.names.filter((name) => !this.#repeated.has(name))
  }

  #blocksIn({ lines }: Part): Block[] {
    if (!lines) return []
    const [first, last] = lines
    return this.#blocks
      .slice(spanIndex(this.#blocks, first), spanIndex(this.#blocks, last) + 1)
      .filter(({ named }) => named >= first && named <= last)
  }

  #lineages(names: string[]): Lineage[] {
    const lineages = lineagesOf(this.log)
    return names.flatMap((name) => lineages.get(keyOf(name, this.#path)) ?? [])
  }
}
