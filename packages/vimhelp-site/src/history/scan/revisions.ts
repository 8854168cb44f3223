/**
 * The help files as they stood at each commit, got by undoing diffs rather than reading blobs.
 * Commits come newest first: git stores old revisions as changes to newer ones, and takes half as
 * long again to go the other way.
 */
import type { PatchFile, SkimmedEdit } from 'vimhelp-parser'
import { reskimHelp, skimHelpLine } from 'vimhelp-parser'
import { decodeText } from '../../input/decode/index.ts'
import { UserError } from '../../util/errors.ts'
import type { ObjectReader } from '../git/object-reader.ts'
import { decodeLines } from '../git/plumbing.ts'
import { type Outline, outlineOf, outlineOfText } from './outline.ts'

export const emptyOutline: Outline = outlineOfText('')

/** Enough for two branches side by side; any other revision is read from git. */
const revisionsKeptPerFile = 2

export class Revisions {
  readonly #objects: ObjectReader
  readonly #encoding: string | undefined
  readonly #recent = new Map<string, { id: string; outline: Outline }[]>()

  constructor(objects: ObjectReader, encoding?: string) {
    this.#objects = objects
    this.#encoding = encoding
  }

  /** The file before and after its diff in `commit`. */
  async around(file: PatchFile, commit: string): Promise<{ before: Outline; after: Outline }> {
    const { path, oldPath = path, oldId, newId } = file
    if (!newId) {
      // Only its name or mode changed, and then git names no blob.
      const same = await this.read(`${commit}:${path}`)
      return { before: same, after: same }
    }
    const after = await this.#get(path, newId)
    if (!isBlob(oldId)) return { before: emptyOutline, after }
    // A merge's diff leaves out what came from a parent, so it cannot be undone.
    const canUndo = !file.binary && file.children[0]?.children[0]?.markers === undefined
    const before = canUndo
      ? outlineOf(reskimHelp(after, undoing(file, after.lines.length)), after)
      : await this.#get(oldPath, oldId)
    const kept = this.#recent.get(oldPath)?.slice(1 - revisionsKeptPerFile) ?? []
    this.#recent.set(oldPath, [...kept, { id: oldId, outline: before }])
    return { before, after }
  }

  /** The outline of a blob, read from git by its id or as `commit:path`. */
  async read(name: string): Promise<Outline> {
    const bytes = await this.#objects.blob(name)
    return bytes ? outlineOfText(this.#decode(bytes)) : emptyOutline
  }

  async #get(path: string, id: string): Promise<Outline> {
    if (!isBlob(id)) return emptyOutline
    return this.#recent.get(path)?.find((one) => one.id === id)?.outline ?? this.read(id)
  }

  #decode(bytes: Buffer): string {
    // Lines must be counted as git counts them, except in UTF-16, of which git gives no diff.
    if (!bytes.includes(0)) return decodeLines(bytes, this.#encoding)
    try {
      return decodeText(bytes, 'an old revision', this.#encoding).text
    } catch (error) {
      if (error instanceof UserError) return ''
      throw error
    }
  }
}

/** The side of a diff on which the file does not exist has an id of zeros. */
function isBlob(id: string | undefined): id is string {
  return id !== undefined && !/^0*$/.test(id)
}

/** The edits that take a file of `length` lines back to what it was before its diff. */
function undoing(file: PatchFile, length: number): SkimmedEdit[] {
  const edits: SkimmedEdit[] = []
  for (const hunk of file.children) {
    // An empty range names the line before it.
    let row = hunk.newCount === 0 ? hunk.newStart : hunk.newStart - 1
    for (const { kind, value } of hunk.children) {
      const start = Math.min(row, length)
      if (kind !== 'removed') row++
      if (kind === 'context') continue
      if (edits.at(-1)?.end !== start) edits.push({ start, end: start, lines: [] })
      const edit = edits.at(-1) as SkimmedEdit
      if (kind === 'removed') edit.lines.push(skimHelpLine(value))
      else edit.end = Math.min(row, length)
    }
  }
  return edits
}
