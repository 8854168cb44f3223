/** Gives each change its id: the patch number where it has the best claim, else another name. */
import { unpackedName } from '../../input/decode/unpack.ts'
import { safePath } from '../../util/page-paths.ts'
import type { Draft } from './types.ts'

const commitIdLengths = [7, 12, 64]
/** The changelog's own pages in `changes/`. */
const reserved = ['index', 'vim9', 'new']

export function assignIds(drafts: Draft[]): Map<Draft, string> {
  const ids = new Map<Draft, string>()
  const taken = new Set(reserved)
  const claim = (draft: Draft, id: string | undefined): boolean => {
    if (!id || taken.has(id.toLowerCase())) return false
    taken.add(id.toLowerCase())
    ids.set(draft, id)
    return true
  }
  const counts = new Map<string, number>()
  const ranked = drafts.toSorted((a, b) => claimOf(b) - claimOf(a))
  for (const draft of ranked.filter((one) => !claim(one, one.number))) {
    const commit = (draft.commit?.id ?? draft.patch?.info.commit)?.match(/^[\da-f]+$/i)?.[0]
    if (commitIdLengths.some((length) => claim(draft, commit?.slice(0, length)))) continue
    const name = draft.fileName ? stemOf(draft.fileName) : (draft.number ?? 'change')
    let count = counts.get(name) ?? 1
    while (!claim(draft, count > 1 ? `${name}-${count}` : name)) count++
    counts.set(name, count)
  }
  return ids
}

/** Between equals the older keeps the number, so that a new commit never takes over a URL. */
function claimOf({ hasPage, commit, patch, number }: Draft): number {
  const isTagged = commit?.gitTags?.includes(`v${number}`)
  return (hasPage ? 8 : 0) + (commit ? 4 : 0) + (isTagged ? 2 : 0) + (patch?.damage.length ? 0 : 1)
}

function stemOf(fileName: string): string {
  const stem = unpackedName(fileName)
    .replace(/\.(patch|diff|mbox|eml|txt)$/i, '')
    .normalize('NFC')
  const words = stem.match(/[\p{L}\p{N}_][\p{L}\p{N}_.]*/gu)?.join('-') ?? 'patch'
  return safePath([...words].slice(0, 60).join(''))
}
