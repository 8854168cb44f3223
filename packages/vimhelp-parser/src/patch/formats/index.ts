/** The formats that can surround a diff, and the search for the one that a text is in. */
import { diffStart } from '../diff.ts'
import type { Line } from '../lines.ts'
import { dep3 } from './dep3.ts'
import type { Format } from './format.ts'
import { git } from './git.ts'
import { gitOneline } from './git-oneline.ts'
import { mail } from './mail.ts'
import { mercurial, mercurialLog } from './mercurial.ts'
import { plain } from './plain.ts'
import { subversion } from './subversion.ts'
import { cgit, gitea } from './web.ts'

const formats: Format[] = [
  git,
  mercurial,
  mercurialLog,
  subversion,
  dep3,
  mail,
  cgit,
  gitea,
  gitOneline,
]

/** The first format to open above the diff. What stands before `start` is a page's own text. */
export function findFormat(lines: readonly Line[]): { format: Format; start: number } {
  const end = diffStart(lines)
  for (let start = 0; start < end; start++) {
    const format = formats.find((candidate) => candidate.opens(lines, start, true))
    if (format) return { format, start }
  }
  return { format: plain, start: 0 }
}

/** The lines of each patch. Only the first patch's format can open another: a message may quote. */
export function splitPatches(lines: readonly Line[], format: Format, start: number): Line[][] {
  const starts = [start]
  // The line after an mbox separator is a header, which would open the same mail again.
  const step = format === mail ? 2 : 1
  for (let index = start + step; index < lines.length; index++) {
    if (!format.opens(lines, index, false)) continue
    starts.push(index)
    index += step - 1
  }
  return starts.map((first, index) => lines.slice(first, starts[index + 1]))
}
