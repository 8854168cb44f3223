/** Ties today's sections and entries to the lineages of the blocks that they span. */
import { helpHead, ownTags } from 'vimhelp-parser'
import { fullNames, shapeOf } from '../../manual/editors/tag-names.ts'
import { anchorsOf, type SectionOrEntry, wordsOf } from '../../manual/labels.ts'
import type { HelpDocument } from '../../manual/types.ts'
import type { Item, Log } from '../changelog/types.ts'
import { keyOf } from '../scan/edit.ts'
import { type Block, outlineOfText, spanIndex, tellingNames } from '../scan/outline.ts'
import type { Passage } from '../scan/passages.ts'
import { bestOrigin, oldest } from './dates.ts'
import { type Lineage, lineagesOf } from './lineage.ts'
import { documentedOrigin, type Origin } from './origin.ts'

export interface EntryChange {
  item: Item
  /** One list for each block that it changed. */
  passages: Passage[][]
}

export class DocumentHistory {
  readonly anchors: Map<SectionOrEntry, string>
  readonly log: Log
  readonly #path: string
  readonly #blocks: Block[]
  /** Headings that stand twice in one section share a lineage, which then dates neither. */
  readonly #repeated = new Set<string>()
  readonly #fullNames = new Map<string, string>()

  constructor(document: HelpDocument, path: string, log: Log) {
    this.anchors = anchorsOf(document.tree)
    this.log = log
    this.#path = path
    const { blocks, names } = outlineOfText(document.text)
    this.#blocks = blocks
    const isInSource = (tag: string): boolean => Boolean(log.scan?.features.has(tag))
    for (const block of blocks) {
      for (const name of block.names) if (names.get(name) !== block) this.#repeated.add(name)
    }
    const together = [...blocks.map(({ tags }) => tags), ...[...this.anchors.keys()].map(tagsOf)]
    for (const [tag, name] of together.flatMap((tags) => [...fullNames(tags, isInSource)])) {
      if (name !== tag) this.#fullNames.set(tag, name)
    }
  }

  /** When a section or an entry came, by the best evidence. */
  origin(node: SectionOrEntry): Origin | undefined {
    return oldest(this.#namesOf(node).map((name) => this.originOfTag(name)))
  }

  /** An abbreviation may once have meant something else, so it has the date of its full name. */
  originOfTag(tag: string): Origin | undefined {
    const name = this.fullName(tag)
    const documented = this.documentedTag(name)
    return documented && bestOrigin(this.log, name, documented)
  }

  /** The features that joined it later, each by its full name. */
  laterTags(node: SectionOrEntry): { tag: string; origin: Origin }[] {
    const own = this.origin(node)
    return tagsOf(node).flatMap((tag) => {
      const origin = shapeOf(tag) && this.fullName(tag) === tag && this.originOfTag(tag)
      if (!own || !origin || origin.order <= own.order) return []
      return origin.version === own.version && own.version ? [] : { tag, origin }
    })
  }

  /** When the help first had it. */
  documented(node: SectionOrEntry): Origin | undefined {
    return oldest(this.#namesOf(node).map((name) => this.documentedTag(name)))
  }

  documentedTag(tag: string): Origin | undefined {
    const [lineage] = this.#lineages([tag])
    return lineage && documentedOrigin(this.log, lineage.born)
  }

  fullName(tag: string): string {
    return this.#fullNames.get(tag) ?? tag
  }

  /** The changes to it and to all that is nested in it, newest first. */
  changes(node: SectionOrEntry): EntryChange[] {
    // The past of an abbreviation may be that of another command.
    const names = this.#blocksIn(node).flatMap((block) => this.#telling(block.names))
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
  #namesOf(node: SectionOrEntry): string[] {
    const names = this.#telling(tagsOf(node))
    if (names.length === 0) return this.#headingNames(node)
    if (node.type === 'helpSection' || names.length === 1) return names
    const signature = wordsOf(helpHead(node).lines[0] ?? []).replace(
      /\[(?:range|count|N)\]|[[\]]/g,
      '',
    )
    const words = new Set(signature.match(/v:\w+|[:']?[\w#.]+'?/g))
    const spelled = names.find((name) => shapeOf(name) && words.has(name.replace(/\(\)$/, '')))
    return spelled ? [spelled] : names
  }

  #telling(names: string[]): string[] {
    return [...new Set(tellingNames(names).map((name) => this.fullName(name)))]
  }

  #headingNames(node: SectionOrEntry): string[] {
    const line = node.type === 'helpSection' ? node.children[0].position?.end.line : undefined
    const block = this.#blocksIn(node)[0]
    if (!block || !line || block.start >= line) return []
    return block.names.filter((name) => !this.#repeated.has(name))
  }

  #blocksIn({ position }: SectionOrEntry): Block[] {
    if (!position) return []
    const [first, last] = [position.start.line - 1, position.end.line - 1]
    return this.#blocks
      .slice(spanIndex(this.#blocks, first), spanIndex(this.#blocks, last) + 1)
      .filter(({ named }) => named >= first && named <= last)
  }

  #lineages(names: string[]): Lineage[] {
    const lineages = lineagesOf(this.log)
    return names.flatMap((name) => lineages.get(keyOf(name, this.#path)) ?? [])
  }
}

function tagsOf(node: SectionOrEntry): string[] {
  return ownTags(node).map(({ value }) => value)
}
