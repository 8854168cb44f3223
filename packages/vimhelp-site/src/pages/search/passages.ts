/** Makes a help file's pieces into passages: where each leads, what it is called, what it weighs. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import { isErrorTag } from '../../manual/editors/error-tags.ts'
import { splitRemarks } from '../../manual/editors/remarks.ts'
import { mainName } from '../../manual/main-name.ts'
import type { TreeDocument } from '../../manual/types.ts'
import type { SearchScope } from '../../site/model/search.ts'
import { memo } from '../../util/memo.ts'
import { cutIntoPieces, type Piece } from './cut.ts'
import type { Passage } from './layout.ts'
import type { Mention } from './mentions.ts'

/** What a file's passages depend on, beside its own text. */
export interface Surroundings {
  scope: SearchScope
  isNotes: boolean
  isReleaseNotes: boolean
  isIndexPage: boolean
  /** For each of its tags. */
  said: [tag: string, said: Said][]
}

interface Said extends Mention {
  phrases: string[]
}

const nothingSaid: Said = { files: [], summaries: [], phrases: [] }

/** What a passage's score is multiplied by, before any query. */
const factors = {
  /** Release notes and the to-do list speak of everything and define nothing. */
  notes: 0.2,
  /** Its rows are found as summaries of what they point at. */
  indexPage: 0.7,
  /** The user manual is in a newcomer's words, and shows the commands at work together. */
  guide: 1.1,
  tagged: 1.07,
  entry: 1.035,
}

/**
 * What a passage gains each time one of these counts doubles. With more, well-known entries that
 * have half of a question crowd out the little-known one that has all of it.
 */
const gains = {
  linkingFiles: 0.02,
  summaries: 0.034,
  /** What is often asked for has many phrases. */
  phrases: 0.06,
  /** Links for each passage of its file, which sets the core apart from, say, notes on a port. */
  fileLinks: 0.034,
}

const mostSummaries = 6
/** More than these are the phrases of several tags that share an entry. */
const mostPhrasesCounted = 10
/** Beyond that they match more queries by chance, so the passage loses by this power of them. */
const crowding = 0.15
/** Every piece repeats its owner's name, so these bounds keep the index linear in the text. */
const mostNames = 40
const longestName = 200

export function passagesOf(
  document: TreeDocument,
  { scope, isNotes, isReleaseNotes, isIndexPage, said }: Surroundings,
): { passage: Passage; tags: string[] }[] {
  const byTag = new Map(said)
  const mentionOf = (tag: string): Said => byTag.get(tag) ?? nothingSaid
  const phrasesOf = (tag: string): string[] => mentionOf(tag).phrases
  const use = (tag: string): number => {
    const { files, summaries } = mentionOf(tag)
    return isErrorTag(tag) ? -1 : files.length + 2 * summaries.length + 20 * phrasesOf(tag).length
  }
  const pieces = cutIntoPieces(document, isReleaseNotes)
  const links = document.tags.reduce((sum, tag) => sum + mentionOf(tag).files.length, 0)
  const fileWeight =
    (scope === 'guide' ? factors.guide : 1) *
    (isNotes ? factors.notes : 1) *
    (isIndexPage ? factors.indexPage : 1) *
    gain(gains.fileLinks, links / (pieces.length + 5))
  const fileTitle = withoutNumber(document.front.title)
  const stem = document.name.replace(/\.\w+$/, '')
  const mainNameOf = memo(({ tags, signatures }: Piece) =>
    mainName(tags.slice(0, mostNames).filter(isUsable), signatures, use),
  )

  return pieces.map((piece) => {
    const { owner, signatures, body } = piece
    const names = piece.tags.filter((tag) => !isErrorTag(tag)).slice(0, mostNames)
    const summaries = union(names, (tag) => mentionOf(tag).summaries)
    const asked = union(piece.tags, phrasesOf)
    const linkingFiles = union(names, (tag) => mentionOf(tag).files)
    const { tag, name } = mainNameOf(owner) ?? {}
    const heading = withoutNumber(owner.heading)
    const chapter = withoutNumber(owner.sections[0])
    const section = withoutNumber(owner.sections.at(-1)) ?? fileTitle
    const title = piece.title ?? heading
    const above = [stem, section, piece === owner ? '' : (heading ?? tag)]
    const passage: Passage = {
      url: urlOf(document, (heading ? [owner.id, tag] : [tag, owner.id]).find(isUsable), piece),
      title: title ?? name ?? document.path,
      isTag: title === undefined || undefined,
      place: chapter ? `${document.path} › ${chapter}` : document.path,
      names: piece === owner && heading ? [heading, ...names] : names,
      context: piece.title ? '' : above.join(' '),
      phrases: asked,
      signatures: signatures === tag ? '' : signatures,
      body: remarksLast(body),
      summaries: summaries.slice(0, mostSummaries),
      weight:
        fileWeight *
        (names.length > 0 ? factors.tagged : 1) *
        (signatures ? factors.entry : 1) *
        gain(gains.linkingFiles, linkingFiles.length) *
        gain(gains.phrases, Math.min(asked.length, mostPhrasesCounted)) *
        Math.max(1, asked.length / mostPhrasesCounted) ** -crowding *
        gain(gains.summaries, summaries.length),
      scope,
    }
    return { passage, tags: piece.tags }
  })
}

/** Out of the first sentence's way. */
function remarksLast(body: string): string {
  const [remarks, rest] = splitRemarks(body)
  return (remarks ? `${rest} ${remarks}` : rest).trim()
}

function union(tags: string[], of: (tag: string) => string[]): string[] {
  return tags.length === 0 ? [] : [...new Set(tags.flatMap(of))]
}

function isUsable(name: string | undefined): boolean {
  return name !== undefined && name.length <= longestName
}

function gain(perDoubling: number, count: number): number {
  return 1 + perDoubling * Math.log2(1 + count)
}

function withoutNumber(heading: string | undefined): string | undefined {
  return heading?.slice(0, longestName).replace(/^\d[\d.]* /, '')
}

/** Far below its anchor, a text fragment takes the browser the rest of the way. */
function urlOf({ page }: TreeDocument, anchor: string | undefined, { opening }: Piece): string {
  const text = opening && `:~:text=${tagFragment(opening).slice(1).replaceAll('-', '%2D')}`
  const fragment = anchor !== undefined || text ? tagFragment(anchor ?? '') + (text ?? '') : ''
  return encodePath(page) + fragment
}
