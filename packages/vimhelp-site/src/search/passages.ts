/** Makes a help file's pieces into passages: where each leads, what it is called, what it weighs. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import type { HelpDocument } from '../manual/types.ts'
import { cutIntoPieces, isErrorNumber, type Piece } from './cut.ts'
import { isNotes, isReleaseNotes, scopeOf } from './kinds.ts'
import type { Mention, Mentions } from './mentions.ts'
import type { Passage } from './text-index.ts'

/** What a passage's score is multiplied by, before any query. */
const factors = {
  /** Release notes and the to-do list speak of everything and define nothing. */
  notes: 0.3,
  /** Its rows are found as summaries of what they point at. */
  indexPage: 0.5,
  tagged: 1.2,
  entry: 1.1,
}

/** What a passage gains each time one of these counts doubles. */
const gains = {
  linkingFiles: 0.05,
  summaries: 0.1,
  /** Links for each passage of its file, which sets the core apart from, say, notes on a port. */
  fileLinks: 0.1,
}

const mostSummaries = 6

export function passagesOf(
  document: HelpDocument,
  mentions: Mentions,
): { passage: Passage; tags: string[] }[] {
  const mentionOf = (tag: string): Mention => mentions.of(tag, document)
  const pieces = cutIntoPieces(document, isReleaseNotes(document))
  const links = document.tags.reduce((sum, tag) => sum + mentionOf(tag).files.size, 0)
  const fileWeight =
    (isNotes(document) ? factors.notes : 1) *
    (mentions.isIndexPage(document) ? factors.indexPage : 1) *
    gain(gains.fileLinks, links / (pieces.length + 5))
  const scope = scopeOf(document)
  const stem = document.name.replace(/\.\w+$/, '')

  return pieces.map((piece) => {
    const { owner, signatures, body } = piece
    const names = piece.tags.filter((tag) => !isErrorNumber(tag))
    const summaries = [...new Set(names.flatMap((tag) => mentionOf(tag).summaries))]
    const linkingFiles = new Set(names.flatMap((tag) => [...mentionOf(tag).files]))
    const tag = mainTag(owner.tags, mentionOf)
    const heading = withoutNumber(owner.heading)
    const section = withoutNumber(owner.section)
    const title = piece.title ?? heading
    const above = [stem, section, piece === owner ? '' : (heading ?? tag)]
    const passage: Passage = {
      url: urlOf(document, heading ? (owner.id ?? owner.tags[0]) : (tag ?? owner.id), piece),
      title: title ?? tag ?? document.path,
      isTag: title === undefined || undefined,
      place: section ? `${document.path} › ${section}` : document.path,
      names: piece === owner && heading ? [heading, ...names] : names,
      context: piece.title ? '' : above.join(' '),
      signatures,
      body,
      summaries: summaries.slice(0, mostSummaries),
      weight:
        fileWeight *
        (names.length > 0 ? factors.tagged : 1) *
        (signatures ? factors.entry : 1) *
        gain(gains.linkingFiles, linkingFiles.size) *
        gain(gains.summaries, summaries.length),
      scope,
    }
    return { passage, tags: piece.tags }
  })
}

function gain(perDoubling: number, count: number): number {
  return 1 + perDoubling * Math.log2(1 + count)
}

function withoutNumber(heading: string | undefined): string | undefined {
  return heading?.replace(/^\d[\d.]* /, '')
}

/** Far below its anchor, a text fragment takes the browser the rest of the way. */
function urlOf({ page }: HelpDocument, anchor: string | undefined, { opening }: Piece): string {
  const text = opening && `:~:text=${tagFragment(opening).slice(1).replaceAll('-', '%2D')}`
  const fragment = anchor !== undefined || text ? tagFragment(anchor ?? '') + (text ?? '') : ''
  return encodePath(page) + fragment
}

/** The name that the manual uses most: `w` before its alias `<S-Right>`, `:join` before `:j`. */
function mainTag(tags: string[], mentionOf: (tag: string) => Mention): string | undefined {
  const use = (tag: string): number =>
    isErrorNumber(tag) ? -1 : mentionOf(tag).files.size + 2 * mentionOf(tag).summaries.length
  const best = tags.reduce((a: string | undefined, b) => (a && use(a) >= use(b) ? a : b), undefined)
  const spelledOut = tags.findLast((tag) => /^:\w+$/.test(tag) && best && tag.startsWith(best))
  return spelledOut ?? best
}
