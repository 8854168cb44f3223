/** What one commit did to the help: which entries it touched, and which tags came, went or moved. */
import type { PatchFile } from 'vimhelp-parser'
import type { TagChanges } from '../../diff/change.ts'
import { helpLanguage } from '../../sources/help-names.ts'
import { type Block, isHeadingName, namesOf, type Outline, spanIndex } from './outline.ts'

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
  /** Headings that are in another file now, and tags that an example no longer swallows. */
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

interface Departure {
  name: string
  path: string
  isClaimed?: boolean
}

export function blockChanges(revisions: FileRevision[], isMerge: boolean): BlockChanges {
  const tags: TagChanges = { added: [], removed: [], moved: [] }
  const changes: BlockChanges = { tags, born: [], touched: [], rekeyed: [] }
  const departures = new Map<string, Departure>()
  const arrivals: { name: string; path: string }[] = []
  const inAnyFile = (name: string, path: string): string => `${helpLanguage(path)} ${name}`

  for (const revision of revisions) {
    const { file, before, after } = revision
    const { path, oldPath = path } = file
    const edited = editedNames(revision)
    // What a merge differs in from its first parent is mostly the work of the other commits.
    const onlyIn = (one: Outline, other: Outline): string[] =>
      [...(isMerge ? edited : one.names.keys())].filter(
        (name) => !other.names.has(name) && one.names.has(name),
      )
    for (const name of onlyIn(before, after)) {
      departures.set(inAnyFile(name, oldPath), { name, path: oldPath })
    }
    for (const name of onlyIn(after, before)) {
      arrivals.push({ name, path })
      if (before.swallowed.has(name)) {
        changes.rekeyed.push([swallowedKey(name, oldPath), keyOf(name, path)])
      }
    }
    for (const name of isMerge ? [] : after.swallowed) {
      if (before.swallowed.has(name)) continue
      changes.born.push(swallowedKey(name, path))
      changes.touched.push(swallowedKey(name, path))
    }
    for (const name of edited) {
      const [old, now] = [before.names.get(name), after.names.get(name)]
      if (old && now && !isSameText(revision, old, now)) changes.touched.push(keyOf(name, path))
    }
    if (oldPath === path) continue
    for (const name of [...before.names.keys()].filter(isHeadingName)) {
      changes.rekeyed.push([keyOf(name, oldPath), keyOf(name, path)])
    }
  }

  for (const { name, path } of arrivals) {
    const key = keyOf(name, path)
    const source = departures.get(inAnyFile(name, path))
    changes.touched.push(key)
    if (!source) {
      changes.born.push(key)
      if (!isHeadingName(name)) tags.added.push(name)
      continue
    }
    source.isClaimed = true
    if (isHeadingName(name)) changes.rekeyed.push([keyOf(name, source.path), key])
    else tags.moved.push({ tag: name, from: source.path, to: path })
  }
  for (const { name, path, isClaimed } of departures.values()) {
    if (isClaimed || isHeadingName(name)) continue
    tags.removed.push(name)
    changes.touched.push(keyOf(name, path))
  }
  return changes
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
  return new Set([...blocks].flatMap((block) => (block ? namesOf(block) : [])))
}

/** When an entry is inserted, git may well show the end of the one above it as the added part. */
function isSameText({ before, after }: FileRevision, old: Block, now: Block): boolean {
  const lengthOf = ({ rows }: Outline, { start, end }: Block): number => {
    let last = end
    while (last > start && rows[last - 1]?.role === 'blank') last--
    return last - start
  }
  const length = lengthOf(before, old)
  if (length !== lengthOf(after, now)) return false
  for (let at = 0; at < length; at++) {
    if (before.rows[old.start + at]?.text !== after.rows[now.start + at]?.text) return false
  }
  return true
}
