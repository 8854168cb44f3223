/** `git log -p --oneline` and `--pretty=reference`, and `git diff-tree -p`, which gives only the id. */
import { isoDate } from '../dates.ts'
import { type Line, textAt } from '../lines.ts'
import { divideBody, type Format } from './format.ts'

/** An id has a digit, which words such as "effaced" lack. */
const opening = /^(?=[a-f]{0,63}\d)(?:([\da-f]{7,64}) (.+)|([\da-f]{40,64}))$/s
const decoration = /^\((?=[^()]{0,1000}(?:HEAD|tag: |\w\/\w|\bma(?:in|ster)\b))[^()]{1,1000}\) /
const reference = /^\((.+), (\d{4}-\d\d-\d\d)\)$/s

export const gitOneline: Format = {
  name: 'git',
  // The command may have been copied along, on the line above.
  opens: (lines, index, first) => (!first || index < 2) && opening.test(textAt(lines, index)),
  read(lines) {
    const [, short, rest = '', commit = short] = opening.exec(textAt(lines, 0)) ?? []
    const [, subject = rest.replace(decoration, ''), date] = reference.exec(rest) ?? []
    const parts = divideBody(lines.slice(1))
    return {
      ...parts,
      message: [{ ...(lines[0] as Line), text: subject }, ...parts.message],
      commit,
      date: isoDate(date),
      needsNoDiff: subject.startsWith('Merge '),
    }
  },
}
