/** `hg export` and `hg log -p`. */
import { epochDate, isoDate } from '../dates.ts'
import { textAt } from '../lines.ts'
import { divideBody, type Format, findValue, type Parts, unindent } from './format.ts'

const header = /^# (?:HG |User |Date |Node ID |Parent |Branch |EXP-|Available At| {4})/

export const mercurial: Format = {
  name: 'mercurial',
  opens: (lines, index) => textAt(lines, index) === '# HG changeset patch',
  read(lines) {
    let end = 1
    while (header.test(textAt(lines, end))) end++
    const headers = lines.slice(0, end)
    const [seconds, secondsWest] =
      findValue(headers, /^# Date (\d{1,11} -?\d{1,5})$/)?.split(' ') ?? []
    return preferMirrored({
      ...divideBody(lines.slice(end)),
      author: findValue(headers, /^# User (.*)/),
      date: seconds && epochDate(Number(seconds), -Number(secondsWest)),
      commit: findValue(headers, /^# Node ID ([\da-f]{12,64})/),
    })
  },
}

const changeset = /^changeset: +\d+:([\da-f]{12,64})$/

export const mercurialLog: Format = {
  name: 'mercurial',
  opens: (lines, index) => changeset.test(textAt(lines, index)),
  read(lines) {
    let end = 1
    while (/^(?!summary:)[a-z+-]{1,20}: /.test(textAt(lines, end))) end++
    const headers = lines.slice(0, end)
    const parts = divideBody(lines.slice(end))
    return preferMirrored({
      ...parts,
      // The first line of the message is labelled one way, and with `-v` all of it the other.
      message: parts.message.map((line, at) =>
        at > 0 ? line : { ...line, text: line.text.replace(/^(?:summary: +|description:$)/, '') },
      ),
      author: findValue(headers, /^user: +(.*)/),
      date: isoDate(findValue(headers, /^date: +(.*)/)),
      commit: findValue(headers, changeset),
    })
  },
}

/** Vim's Mercurial mirror quotes the git commit in its message, and that is the original. */
function preferMirrored(parts: Parts): Parts {
  const link = /^commit:? https?:\S+\/commit\/([\da-f]{7,64})$/i
  const start = parts.message.findIndex((line) => link.test(line.text))
  const headers = start < 0 ? [] : parts.message.slice(start, start + 3)
  const author = findValue(headers, /^Author:(.*)/)
  const date = isoDate(findValue(headers, /^Date:(.*)/))
  if (!author || !date) return parts
  const message = unindent(parts.message.slice(start + 3))
  return { ...parts, message, author, date, commit: findValue(headers, link) }
}
