/** `svn log --diff`. */
import { isoDate } from '../dates.ts'
import { diffStart } from '../diff.ts'
import { isBlank, textAt } from '../lines.ts'
import type { Format } from './format.ts'

const rule = '-'.repeat(72)
const header = /^r\d{1,10} \| ([^|]{0,200}) \| ([^|]{1,200}) \| (\d{1,10}) \S/

export const subversion: Format = {
  name: 'subversion',
  opens: (lines, index) => textAt(lines, index) === rule && header.test(textAt(lines, index + 1)),
  read(lines) {
    const [, author, date, length] = header.exec(textAt(lines, 1)) ?? []
    // With `-v`, the changed paths stand above the empty line.
    const start = lines.findIndex(({ text }) => isBlank(text)) + 1 || lines.length
    const end = Math.min(start + Number(length), lines.length)
    return {
      message: lines.slice(start, end),
      diff: lines.slice(diffStart(lines, end)),
      author,
      date: isoDate(date),
    }
  },
}
