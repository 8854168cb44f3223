/** `git show` and `git log -p`, in the medium, full, fuller and raw styles. */
import { isoDate } from '../dates.ts'
import { textAt } from '../lines.ts'
import { divideBody, type Format, findValue, unindent } from './format.ts'

const opening = /^commit ([\da-f]{7,64})(?: \(.*\))?$/
const header =
  /^(?:(?:Merge|Author|AuthorDate|Date|Commit|CommitDate|Reflog|gpg):|(?:tree|parent|author|committer|gpgsig) | \S| $)/

export const git: Format = {
  name: 'git',
  opens: (lines, index) =>
    opening.test(textAt(lines, index)) &&
    /^(?:Merge:|Author:|gpg:|tree )/.test(textAt(lines, index + 1)),
  read(lines) {
    let end = 1
    while (header.test(textAt(lines, end))) end++
    const headers = lines.slice(0, end)
    const parts = divideBody(lines.slice(end))
    return {
      ...parts,
      message: unindent(parts.message),
      commit: findValue(headers, opening),
      needsNoDiff: headers.some(({ text }) => text.startsWith('Merge:')),
      author: findValue(headers, /^Author:(.*)/) ?? findValue(headers, /^author ([^>]*>)/),
      date: isoDate(findValue(headers, /^(?:(?:Author)?Date:|author [^>]*>)(.*)/)),
    }
  },
}
