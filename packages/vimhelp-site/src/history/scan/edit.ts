/** What one commit did to the help: which entries it touched, and which tags came, went or moved. */
import type { PatchFile } from 'vimhelp-parser'
import { helpLanguage } from '../../input/sources/help-names.ts'
import { groupBy } from '../../util/group-by.ts'
import {
  type Block,
  bareName,
  blockNamed,
  isHeadingName,
  type Outline,
  spanIndex,
} from './outline.ts'
import type { TagChanges } from './types.ts'

export interface FileRevision {
  file: PatchFile
  before: Outline
  after: Outline
}

/** The strings are keys; see `keyOf`. */
export interface BlockChanges {
  tags: TagChanges
  born: string[]
  touched: string[]
  /** Headings that stand elsewhere now, and tags that an example no longer swallows. */
  rekeyed: [from: string, to: string][]
}

/** A tag is the same thing in any file of its language. A heading is only unique within a file. */
export function keyOf(name: string, path: string): string {
  return isHeadingName(name) ? `${path}\n${name}` : `${helpLanguage(path)} ${name}`
}

/** An entry is documented from the day that it is written, even if its tag does not work yet. */
function swallowedKey(tag: string, path: string): string {
  return `${path}\n${tag}`
}

/** A name that a file has lost or gained. */
interface Sighting {
  name: string
  path: string
  outline: Outline
}

/** A block is compared once for each of its tags, and may have any number of them. */
type Compared = Map<Block, Map<Block, boolean>>

export function blockChanges(revisions: FileRevision[], isMerge: boolean): BlockChanges {
  const tags: TagChanges = { added: [], removed: [], moved: [] }
  const changes: BlockChanges = { tags, born: [], touched: [], rekeyed: [] }
  const compared: Compared = new Map()
  const sightings = revisions.map((one) => changesWithin(one, isMerge, changes, compared))
  const anywhere = ({ name, path }: Sighting): string => `${helpLanguage(path)} ${bareName(name)}`
  const lost = sightings.flatMap((one) => one.lost)
  const unclaimed = groupBy(lost.toReversed(), (one) => anywhere(one))

  for (const gained of sightings.flatMap((one) => one.gained)) {
    const { name, path } = gained
    const key = keyOf(name, path)
    const source = unclaimed.get(anywhere(gained))?.pop()
    if (source?.path !== path || !isSameText(source, gained, compared)) changes.touched.push(key)
    if (!source) changes.born.push(key)
    if (isHeadingName(name)) {
      if (source) changes.rekeyed.push([keyOf(source.name, source.path), key])
    } else if (source) tags.moved.push({ tag: name, from: source.path, to: path })
    else tags.added.push(name)
  }
  const gone = new Set([...unclaimed.values()].flat())
  for (const { name, path } of lost.filter((one) => gone.has(one) && !isHeadingName(one.name))) {
    tags.removed.push(name)
    changes.touched.push(keyOf(name, path))
  }
  return changes
}

/** Adds to `changes` what one file alone tells, and returns what may have moved. */
function changesWithin(
  revision: FileRevision,
  isMerge: boolean,
  changes: BlockChanges,
  compared: Compared,
): { lost: Sighting[]; gained: Sighting[] } {
  const { file, before, after } = revision
  const { path, oldPath = path } = file
  const old = (name: string): Sighting => ({ name, path: oldPath, outline: before })
  const now = (name: string): Sighting => ({ name, path, outline: after })
  const edited = editedNames(revision)
  // What a merge differs in from its first parent is mostly the work of the other commits.
  const onlyIn = ({ names }: Outline, other: Outline): string[] =>
    names === other.names
      ? []
      : [...(isMerge ? edited : names.keys())].filter(
          (name) => !other.names.has(name) && names.has(name),
        )
  const gained = onlyIn(after, before)

  for (const name of edited) {
    const stays = before.names.has(name) && after.names.has(name)
    if (stays && !isSameText(old(name), now(name), compared))
      changes.touched.push(keyOf(name, path))
  }
  for (const name of oldPath === path ? [] : [...before.names.keys()].filter(isHeadingName)) {
    changes.rekeyed.push([keyOf(name, oldPath), keyOf(name, path)])
  }
  for (const name of isMerge ? [] : after.swallowed) {
    if (before.swallowed.has(name)) continue
    changes.born.push(swallowedKey(name, path))
    changes.touched.push(swallowedKey(name, path))
  }
  for (const name of gained.filter((one) => before.swallowed.has(one))) {
    changes.rekeyed.push([swallowedKey(name, oldPath), keyOf(name, path)])
  }
  return { lost: onlyIn(before, after).map(old), gained: gained.map(now) }
}

/** The names of the blocks that hold a changed line, before or after. */
function editedNames({ file, before, after }: FileRevision): Set<string> {
  const blocks = new Set<Block | undefined>(file.binary ? [...before.blocks, ...after.blocks] : [])
  for (const hunk of file.children) {
    for (const { kind, markers, oldLine, newLine } of hunk.children) {
      if (kind === 'context' || markers?.includes(' ')) continue
      const [outline, line] = kind === 'added' ? [after, newLine] : [before, oldLine]
      if (line) blocks.add(outline.blocks[spanIndex(outline.blocks, line - 1)])
    }
  }
  return new Set([...blocks].flatMap((block) => block?.names ?? []))
}

/** When an entry is inserted, git may well show the end of the one above it as the added part. */
function isSameText(one: Sighting, other: Sighting, compared: Compared): boolean {
  const blockOf = ({ name, outline }: Sighting): Block => blockNamed(outline, name) as Block
  const [a, b] = [blockOf(one), blockOf(other)]
  const known = compared.get(a) ?? new Map<Block, boolean>()
  if (!known.has(b)) known.set(b, hasSameLines(one.outline, a, other.outline, b))
  compared.set(a, known)
  return known.get(b) as boolean
}

function hasSameLines(one: Outline, a: Block, other: Outline, b: Block): boolean {
  const lengthOf = ({ lines }: Outline, { start, end }: Block): number => {
    let last = end
    while (last > start && lines[last - 1]?.text.trim() === '') last--
    return last - start
  }
  const length = lengthOf(one, a)
  if (length !== lengthOf(other, b)) return false
  for (let at = 0; at < length; at++) {
    const [x, y] = [one.lines[a.start + at]?.text, other.lines[b.start + at]?.text]
    if (x !== y && (at < length - 1 || x?.trimEnd() !== y?.trimEnd())) return false
  }
  return true
}
