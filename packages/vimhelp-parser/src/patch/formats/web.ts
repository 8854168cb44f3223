/** A commit's page on cgit or Gitea, saved as text: the page's own words are skipped. */
import { isoDate } from '../dates.ts'
import { diffStart } from '../diff.ts'
import { statedChanges } from '../diffstat.ts'
import { type Line, textAt } from '../lines.ts'
import { type Format, findValue } from './format.ts'

/** Cells of a table run together when a page is copied, so the space after a label is optional. */
const cgitAuthor = /^author\s?(\S.{0,200}?)\s?(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d [+-]\d{4})$/
const cgitRow = /^(?:author|committer|commit|tree|parent|download)/

export const cgit: Format = {
  name: 'web',
  opens: (lines, index) =>
    cgitAuthor.test(textAt(lines, index)) && textAt(lines, index + 1).startsWith('committer'),
  read(lines) {
    const start = diffStart(lines)
    const head = lines.slice(0, start)
    let first = 0
    while (first < head.length && isCgitRow(textAt(head, first))) first++
    const diffstat = head.findIndex((line) => /^Diffstat(?: \(|$)/.test(line.text))
    const [, author, date] = cgitAuthor.exec(textAt(lines, 0)) ?? []
    return {
      message: head.slice(first, diffstat < 0 ? start : diffstat),
      diff: lines.slice(start),
      stated: statedChanges(head),
      author,
      date: isoDate(date),
      commit: findValue(head, /^commit\s?([\da-f]{40,64})/),
    }
  },
}

/** A subject may start with "commit" too, but a row has a date, an id or an archive in it. */
function isCgitRow(text: string): boolean {
  return cgitRow.test(text) && /\d\d:\d\d:\d\d|[\da-f]{40}|\.(?:tar|zip)/.test(text)
}

const giteaLandmark = /^This commit is contained in:/
/** The last of the page's own lines above the message. */
const giteaHeading = /^(?:mirror of |forked from |Browse Source$|Browse Files$|\d+$)/

export const gitea: Format = {
  name: 'web',
  // The message stands above the landmark, so the patch is the whole page.
  opens: (lines, index) =>
    index === 0 && lines.slice(0, diffStart(lines)).some((line) => giteaLandmark.test(line.text)),
  read(lines) {
    const start = diffStart(lines)
    const landmark = lines.findIndex((line) => giteaLandmark.test(line.text))
    const above = lines.slice(0, landmark)
    const below: Line[] = lines.slice(landmark + 1, start).filter((line) => line.text !== '')
    return {
      message: above.slice(above.findLastIndex((line) => giteaHeading.test(line.text)) + 1),
      diff: lines.slice(start),
      stated: statedChanges(below),
      author: below[0]?.text,
      date: below.map((line) => isoDate(line.text)).find(Boolean),
      commit: findValue(below, /^commit ([\da-f]{7,64})$/),
    }
  },
}
