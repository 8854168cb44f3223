/** Judges a copy as a whole, from what its hunks showed, and words the notices. */
import type { Diff } from './diff.ts'
import type { Parts } from './formats/format.ts'
import type { PatchDamage, PatchDamageKind, PatchFile, PatchHunk } from './nodes.ts'

/** In the order of the notices: the gravest first. */
const reasons: Record<PatchDamageKind, string> = {
  'no-line-ends':
    'This copy has lost its line ends, so added and removed lines cannot be told from the rest. Each hunk is shown as saved.',
  'no-markers':
    'This copy has lost the + and - markers, so what changed cannot be told. Each hunk is shown as saved.',
  'cut-short': 'This copy is cut short: the end of the diff is missing.',
  'wrong-counts':
    'Hunks do not have as many lines as their headers count. Their line numbers are left out, and text whose role is not certain is shown as saved.',
  'no-indentation': 'This copy has lost the white space at the start of its lines.',
  'no-file-names': 'This copy does not name its files.',
}

export function assessDamage({ files, damage }: Diff, diffstat: Diffstat): PatchDamage[] {
  const kinds = new Set(damage.keys())
  const hunks = files.flatMap((file) => file.children)
  const unmarked = damage.get('no-markers')?.length ?? 0
  if (unmarked * 2 > hunks.length) {
    // What looks like a marker in the other hunks is then a dash or a plus in the text.
    hunks.forEach(restoreAsSaved)
    for (const kind of ['wrong-counts', 'no-indentation', 'cut-short'] as const) kinds.delete(kind)
  } else if (!kinds.has('no-line-ends')) {
    if (kinds.delete('no-markers')) kinds.add('wrong-counts')
    if (endsAfterHeader(files.at(-1)) || lacksEnd(files, diffstat)) {
      kinds.add('cut-short')
      // The balance of a hunk proves nothing when its end is missing.
      const last = hunks.at(-1)
      if (last && damage.get('no-indentation')?.at(-1) === last) restoreAsSaved(last)
    }
  }
  return (Object.keys(reasons) as PatchDamageKind[])
    .filter((kind) => kinds.has(kind))
    .map((kind) => ({ kind, reason: reasons[kind] }))
}

type Diffstat = Pick<Parts, 'stated' | 'lastStated'>

/** Packagers take files out of a patch and leave its diffstat. Its last file is whole then. */
function lacksEnd(files: PatchFile[], { stated = 0, lastStated }: Diffstat): boolean {
  const last = files.at(-1)
  if (
    lastStated &&
    last?.path.endsWith(lastStated.name) &&
    countMarked(last.children) >= lastStated.count
  )
    return false
  return countMarked(files.flatMap((file) => file.children)) < stated
}

function endsAfterHeader(file: PatchFile | undefined): boolean {
  if (file?.status !== 'modified') return false
  return (
    file.children.length === 0 && !file.binary && !file.properties && file.oldMode === file.newMode
  )
}

function countMarked(hunks: PatchHunk[]): number {
  let count = 0
  for (const hunk of hunks) {
    for (const { kind, value } of hunk.children) {
      if (kind === 'unknown' ? /^[+!-]/.test(value) : kind !== 'context') count++
    }
  }
  return count
}

export function restoreAsSaved(hunk: PatchHunk): void {
  hunk.children = hunk.children.map(({ kind, value, position }) => ({
    type: 'patchLine',
    kind: 'unknown',
    value: (kind === 'added' ? '+' : kind === 'removed' ? '-' : '') + value,
    position,
  }))
}
