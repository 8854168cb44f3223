/** Cuts a help file into the pieces that search results stand for: entries, sections, tagged text. */
import type { Nodes, RootContent, TableRow } from 'mdast'
import { withoutOrnaments } from 'vimhelp-parser'
import { isErrorTag } from '../../manual/editors/error-tags.ts'
import { noteHeading, opensFileList } from '../../manual/editors/release-notes.ts'
import { anchorsOf } from '../../manual/labels.ts'
import type { TreeDocument } from '../../manual/types.ts'

export interface Piece {
  tags: string[]
  signatures: string
  /** On one line, but for the rows of tables, which have a line each. */
  body: string
  /** The piece that has the anchor: this one, or the one whose text it carries on. */
  owner: Owner
  /** Its first words, when it lies far below its owner's anchor. */
  opening?: string
  /** In place of its owner's name. */
  title?: string
}

interface Owner extends Piece {
  heading?: string
  /** The id of the section or entry. */
  id?: string
  /** The headings that it stands under, outermost first. */
  sections: string[]
  /** How many characters of text it has so far, in all its pieces. */
  length: number
}

interface Line {
  text: string
  tags: string[]
  isRow: boolean
}

/** A piece ends at the first line break after this many characters. */
const usualLength = 1200
/** About a screenful. */
const farFromAnchor = 3000

/** In `isReleaseNotes` each patch is a piece, less its list of source files. */
export function cutIntoPieces(document: TreeDocument, isReleaseNotes: boolean): Piece[] {
  const pieces: Piece[] = []
  const anchors = anchorsOf(document.tree)
  let current: Piece | undefined
  /** The current piece has only its heading or signatures yet, so further tags name it too. */
  let isAtHead = false
  let isInFileList = false
  let isAfterRow = false

  function open({ heading, id, sections }: Pick<Owner, 'heading' | 'id' | 'sections'>): Owner {
    const owner = {
      heading,
      id,
      sections,
      tags: [] as string[],
      signatures: '',
      body: '',
      length: 0,
    } as Owner
    owner.owner = owner
    pieces.push(owner)
    current = owner
    isAtHead = true
    isInFileList = false
    return owner
  }

  function sectionsOf(owner: Owner): string[] {
    return owner.heading && owner !== file ? [...owner.sections, owner.heading] : owner.sections
  }

  function carryOn(owner: Owner, text: string, title?: string): Piece {
    const opening =
      owner.length > farFromAnchor ? text.split(' ', 8).join(' ').slice(0, 200) : undefined
    current = { tags: [], signatures: '', body: '', owner, opening: title ?? opening, title }
    pieces.push(current)
    return current
  }

  function addLine({ text, tags, isRow }: Line, within: Owner, isHead: boolean): void {
    const patch = isReleaseNotes ? noteHeading(text) : undefined
    // An error number names the text below it only in a list of messages, not inside an entry.
    const isNamed = tags.length > 0 && ((isHead && !within.signatures) || !tags.every(isErrorTag))
    if (isNamed && !isAtHead) open({ sections: sectionsOf(within) })
    if (patch) isInFileList = false
    else if (current?.title && opensFileList(text)) isInFileList = true
    if ((isInFileList || text === '') && tags.length === 0) return

    let piece = current
    if (patch || !piece || (piece.body.length > usualLength && text !== '')) {
      piece = carryOn(piece?.owner ?? within, text, patch)
    }
    for (const tag of tags) piece.tags.push(tag)
    const added = patch ? text.slice(patch.length).trimStart() : text
    const isSignature = isHead && isAtHead && piece.signatures.length < usualLength
    const gap = isRow || isAfterRow ? '\n' : ' '
    if (isSignature) piece.signatures = continued(piece.signatures, gap, added)
    else piece.body = continued(piece.body, gap, added)
    isAfterRow = isRow
    piece.owner.length += text.length
    if (!isSignature && text !== '') isAtHead = false
  }

  /** A row that has a tag is a piece of its own, and what follows it is not about that tag. */
  function addRow(row: TableRow, within: Owner): void {
    const cells = row.children.map((cell) => joined(linesOf(cell)))
    const { tags } = joined(cells)
    const texts = cells.map(({ text }) => text).filter(Boolean)
    const before = current
    const isNamed = tags.some((tag) => !isErrorTag(tag))
    if (isNamed) {
      open({ sections: sectionsOf(within) })
      addLine({ text: (texts.length > 1 && texts.shift()) || '', tags, isRow: false }, within, true)
    }
    for (const line of shortened({
      text: texts.join(' — '),
      tags: isNamed ? [] : tags,
      isRow: true,
    }))
      addLine(line, within, false)
    if (isNamed) [current, isAtHead] = [before, false]
  }

  function visit(node: RootContent, within: Owner): void {
    if (node.type === 'helpSection' || (node.type === 'helpEntry' && anchors.has(node))) {
      const [first] = node.children
      const head = node.type === 'helpSection' && first ? joined(linesOf(first)) : undefined
      const owner = open({
        heading: head?.text || undefined,
        id: anchors.get(node),
        sections: sectionsOf(within),
      })
      owner.tags = head?.tags ?? []
      for (const child of node.children.slice(head ? 1 : 0)) visit(child, owner)
      current = undefined
      isAtHead = false
    } else if (node.type === 'tableRow' && !isReleaseNotes) {
      addRow(node, within)
    } else if (containers.has(node.type) && 'children' in node) {
      for (const child of node.children) visit(child, within)
    } else {
      // The first line and the banner are the same in every file, and the title is known.
      const isPreface =
        node.type === 'heading' || (node.type === 'paragraph' && node.data?.helpPreface)
      const lines = linesOf(node)
      if (isPreface) for (const line of lines) line.text = ''
      const isHead = node.type === 'helpSignature' || node.type === 'helpTagLine'
      // A tag in a paragraph names all of it.
      const units = node.type === 'paragraph' && !isReleaseNotes ? [joined(lines)] : lines
      for (const unit of units) for (const line of shortened(unit)) addLine(line, within, isHead)
    }
  }

  const file = open({ heading: document.front.title, sections: [] })
  for (const node of document.tree.children) visit(node, file)
  return pieces
}

/** An entry is among them when it has no tag: it is a row of a table of definitions. */
const containers = new Set(['helpEntry', 'list', 'listItem', 'helpNote', 'blockquote', 'table'])

/** The visible text of a block, line by line, with the tags taken out of it. */
function linesOf(block: Nodes): Line[] {
  const lines: Line[] = [{ text: '', tags: [], isRow: false }]
  addText(block, lines)
  for (const line of lines) {
    const text = withoutOrnaments(line.text)
    line.text = (gaps.test(text) ? text.replace(gaps, ' ') : text).trim()
  }
  return lines
}

const gaps = /\s{2,}|\t/g

function addText(node: Nodes, lines: Line[]): void {
  const line = lines[lines.length - 1] as Line
  if (node.type === 'helpTag') line.tags.push(node.value)
  else if ('value' in node) {
    const end = node.value.indexOf('\n')
    line.text += end < 0 ? node.value : node.value.slice(0, end)
    if (end < 0) return
    for (const text of node.value.slice(end + 1).split('\n'))
      lines.push({ text, tags: [], isRow: false })
  } else if ('children' in node) {
    if (node.type === 'tableCell') line.text += ' '
    for (const child of node.children) addText(child, lines)
  } else line.text += ' '
}

function continued(text: string, gap: string, more: string): string {
  return text && more ? text + gap + more : text + more
}

function joined(lines: Line[]): Line {
  const whole: Line = { text: '', tags: [], isRow: false }
  for (const { text, tags } of lines) {
    whole.text = continued(whole.text, ' ', text)
    for (const tag of tags) whole.tags.push(tag)
  }
  return whole
}

/** Breaks up an endless line, at spaces where it has any. */
function shortened(line: Line): Line[] {
  if (line.text.length <= usualLength) return [line]
  const parts = line.text.match(/.{1,1000}(?: |$)|.{1,1000}/gsu) ?? []
  return parts.map((text, at) => ({ ...line, text: text.trim(), tags: at === 0 ? line.tags : [] }))
}
