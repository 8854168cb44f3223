/**
 * A unified hunk whose lines do not match its header. A line gets a kind only where the copy still
 * proves it; the rest stays `unknown`, as saved.
 */
import {
  bodyEnd,
  type HunkReading,
  isNoNewline,
  lineNode,
  nothingFollows,
  numberLines,
} from './hunk.ts'
import type { Line } from './lines.ts'
import type { PatchDamageKind, PatchHunk, PatchLine } from './nodes.ts'

interface Body {
  lines: Line[]
  added: number
  removed: number
  /** Lines that start with a space, as context lines should. */
  spaced: number
  /** Lines that have text and no marker. */
  bare: number
  /** Whether the copy ends with this hunk. */
  last: boolean
}

interface Verdict {
  damage: PatchDamageKind[]
  kindOf: (line: Line) => PatchLine['kind']
  numbered?: boolean
}

const marked: Record<string, PatchLine['kind']> = { '+': 'added', '-': 'removed' }
const unknown = (): 'unknown' => 'unknown'
const byMarker = (line: Line): PatchLine['kind'] => marked[line.text.charAt(0)] ?? 'context'

export function readDamagedHunk(
  lines: readonly Line[],
  start: number,
  hunk: PatchHunk,
  parents: number,
): HunkReading {
  const next = bodyEnd(lines, start + 1)
  const body = survey(lines.slice(start + 1, next), nothingFollows(lines, next))
  const verdict: Verdict =
    parents > 1 ? { damage: ['wrong-counts'], kindOf: unknown } : judge(hunk, body)
  hunk.children = body.lines.map((line) => {
    const kind = verdict.kindOf(line)
    const hasMarker = kind !== 'unknown' && /^[ +-]/.test(line.text)
    return lineNode(kind, line, hasMarker ? 1 : 0, lines[start] as Line)
  })
  if (verdict.numbered) numberLines(hunk)
  return { hunk, next, damage: verdict.damage }
}

function survey(saved: Line[], last: boolean): Body {
  const lines = saved.filter((line) => !isNoNewline(line.text))
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line.text)).length
  return {
    lines,
    added: count(/^\+/),
    removed: count(/^-/),
    spaced: count(/^ /),
    bare: count(/^[^ +-]/),
    last,
  }
}

function judge(hunk: PatchHunk, body: Body): Verdict {
  const { added, removed, bare } = body
  const context = body.lines.length - added - removed
  const oldMissing = hunk.oldCount - context - removed
  const newMissing = hunk.newCount - context - added
  const fits = oldMissing >= 0 && newMissing >= 0

  const oneSided = hunk.oldCount === 0 || hunk.newCount === 0
  const intact = bare === 0 && (body.spaced > 0 || oneSided || body.lines.length === 0)

  if (intact && body.last && fits && oldMissing + newMissing > 0) {
    // A last line with no line end may have been cut anywhere.
    const kindOf: Verdict['kindOf'] = (line) => (line.ended ? byMarker(line) : 'unknown')
    return { damage: ['cut-short'], kindOf, numbered: true }
  }
  if (added + removed === 0) return { damage: ['no-markers'], kindOf: unknown }
  // With context lines intact, every marker is what it seems.
  if (intact) return { damage: ['wrong-counts'], kindOf: byMarker }

  // A file that is all new or all gone has no context: a line without the marker is a fragment.
  if (oneSided) {
    const kind = hunk.oldCount === 0 ? 'added' : 'removed'
    const kindOf: Verdict['kindOf'] = (line) => (byMarker(line) === kind ? kind : 'unknown')
    return { damage: ['wrong-counts'], kindOf }
  }

  if (oldMissing === 0 && newMissing === 0) {
    return { damage: ['no-indentation'], kindOf: byMarker, numbered: true }
  }
  // Once leading space is lost, the context line "- item" looks removed. Lost context lines take
  // the same number from both counts, while a misread line upsets the balance between them.
  const balanced = fits && oldMissing === newMissing
  const stripped = bare > body.spaced
  return {
    damage: stripped ? ['no-indentation', 'wrong-counts'] : ['wrong-counts'],
    kindOf: balanced && body.spaced === 0 ? byMarker : unknown,
  }
}
