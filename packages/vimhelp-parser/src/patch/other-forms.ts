/** Forms of diff that lack what a change is made of. They are named, so that none passes as damage. */
import type { Diff } from './diff.ts'
import { isBlank, type Line } from './lines.ts'
import type { PatchHunk } from './nodes.ts'

/** How each form starts, below any `diff` command and `Only in` lines. */
const openings: [opening: RegExp, form: string][] = [
  [
    /^(?:[\d,]+d|d\d+|[ad]\d+ \d+)\n|^(?:[\d,]+[ac]|[ac]\d+(?: \d+)?)\n[\s\S]*\n\.\n/,
    'an ed or RCS script, which lacks the old lines',
  ],
  [/^Files .+ differ\n/, 'a list of the files that differ, without their lines'],
  [/^ *(?:\d+|-): +[\da-f-]{7,} [=!<>] +(?:\d+|-): /, 'a range-diff, which compares patches'],
]
const sampleLines = 200

/** For a text in which no diff was found: the form that it is in, if that is known. */
export function otherForm(lines: readonly Line[]): string | undefined {
  const texts = lines
    .slice(0, sampleLines)
    .map(({ text }) => text.slice(0, 400))
    .filter((text) => !isBlank(text) && !/^(?:diff -|Only in )/.test(text))
  const sample = `${texts.join('\n')}\n`
  const form = openings.find(([opening]) => opening.test(sample))?.[1]
  return form ?? (isSideBySide(texts) ? 'a side-by-side diff, which cuts its lines' : undefined)
}

/** Each line has a mark between its halves, or the same text in both. */
function isSideBySide(texts: string[]): boolean {
  const hasMark = (text: string): boolean => /\t {0,7}(?:[|>]\t|[|<>]$)/.test(text)
  const isDoubled = (text: string): boolean => {
    const start = /\S{1,20}/.exec(text)
    return start !== null && text.includes(start[0], text.indexOf('\t', start.index) + 1 || 400)
  }
  return texts.some(hasMark) && texts.every((text) => hasMark(text) || isDoubled(text))
}

export const wordDiff = 'a word diff, which does not keep the old and new lines apart'

/** A word diff has the headers of a unified one, and to its reader nearly every hunk is damaged. */
export function isWordDiff({ damage }: Diff, hunkCount: number, isColoured: boolean): boolean {
  const kinds = ['no-markers', 'no-indentation', 'wrong-counts'] as const
  const unread = [...new Set(kinds.flatMap((kind) => damage.get(kind) ?? []))]
  // A copy that kept its colour codes came straight from git, and so has lost nothing.
  return unread.filter((hunk) => isColoured || marksWords(hunk)).length * 2 > hunkCount
}

function marksWords({ children }: PatchHunk): boolean {
  const encloses = (text: string, open: string, close: string): boolean =>
    text.includes(open) && text.includes(close, text.indexOf(open) + 3)
  return (
    // `--word-diff=porcelain` writes each line end as a tilde.
    children.at(-1)?.value === '~' ||
    children.some(
      ({ kind, value }) =>
        encloses(value, '{+', '+}') ||
        (kind !== 'added' && kind !== 'removed' && encloses(value, '[-', '-]')),
    )
  )
}
