/**
 * A copy that has lost its line ends. Headers have shapes that show where they start and stop, so
 * their lines can be put back. Those of a hunk cannot: "a - b" may be one line or two.
 */
import { type HunkReader, readAnyHunk } from './diff.ts'
import { lineNode } from './hunk.ts'
import { type Line, splitLines } from './lines.ts'

const range = String.raw`\d{1,10}(?:,\d{1,10})?`
const hunkHeader = String.raw`@@ -${range} \+${range} @@|\*{15}(?= (?:\S.{0,40}? )?\*\*\* ${range} \*{4})`
const label = String.raw`\S{1,500}(?:[ \t](?:\d{4}-|[A-Z][a-z]{2} |\()[\w :.+()-]{1,45}?)?`
const symptom = new RegExp(String.raw`(?:\+\+\+|---) ${label} (?:${hunkHeader})`)
const fileHeader = new RegExp(
  String.raw`(?<!\S)(?:diff --git \S{1,500} \S|(?:diff -\w \S.{0,200}? )?--- ${label} \+\+\+ ${label}\s*$|\*\*\* ${label} --- ${label}\s*$)`,
)
const fileHeaderBreak =
  / (?=diff --git |index [\da-f]+\.\.|--- |\+\+\+ |(?:old|new|new file|deleted file) mode |similarity index |(?:rename|copy) (?:from|to) |Binary files )/g

const headerNames =
  'From|To|Cc|Fcc|Date|Subject|Author|Commit|Merge|Message-Id|M(?:IME|ime)-Version|Content-[\\w-]{1,30}'
/** Where a line of the headers or the message starts. Group 1 marks the start of the message. */
const headBreak = new RegExp(
  [
    String.raw` (?=(?:${headerNames}|Solution|Files|[\w-]{1,20}-[Bb]y|closes|fixes|related): |# (?:User|Date|Node ID|Parent|Branch) )`,
    String.raw`( -{12} | (?=Problem: )|(?<=# Parent {1,2}[\da-f]{40}|\d\d:\d\d:\d\d \d{4} [+-]\d{4}|Encoding: 8bit) (?!# |-{12}))`,
  ].join('|'),
  'g',
)

export function hasLostLineEnds(text: string): boolean {
  return !/^(?:@@ -\d.{0,50}? @@.*|\*{15}.*)\r?\n[ +*-]/m.test(text) && symptom.test(text)
}

/** The headers line by line, and each hunk as its header and one line of everything else. */
export function restoreLines(text: string): Line[] {
  const source = splitLines(text)
  const lines: Line[] = []
  let row = 0
  const point = (offset: number): Line['position']['start'] => {
    while ((source[row + 1]?.position.start.offset ?? Number.POSITIVE_INFINITY) <= offset) row++
    const start = source[row]?.position.start ?? { line: 1, column: 1 }
    return { line: start.line, column: start.column + offset - (start.offset ?? 0), offset }
  }
  const add = (from: number, to: number): void => {
    const position = { start: point(from), end: point(to) }
    const words = text.slice(from, to).replace(/\r?\n/g, ' ').trim()
    lines.push({ text: words, cr: false, ended: true, position })
  }
  const addBroken = (from: number, to: number, breaks: RegExp): void => {
    let start = from
    for (const match of text.slice(from, to).matchAll(breaks)) {
      add(start, from + match.index)
      start = from + match.index + match[0].length
      if (match[1]) add(start, start)
    }
    add(start, to)
  }

  const hunks = [...text.matchAll(new RegExp(hunkHeader, 'g'))]
  let start = source[0]?.position.start.offset ?? 0
  for (const [index, hunk] of [...hunks, undefined].entries()) {
    const end = hunk?.index ?? start + signatureStart(text, start)
    const found = text.slice(start, end).search(fileHeader)
    const header = found < 0 ? end : start + found
    if (index === 0) addBroken(start, start + diffstatAt(text.slice(start, header)), headBreak)
    else add(start, header)
    if (header < end) addBroken(header, end, fileHeaderBreak)
    start = end + (hunk?.[0].length ?? 0)
    if (hunk) add(end, start)
  }
  return lines
}

function diffstatAt(head: string): number {
  const at = head.search(/ --- \S{1,500} {1,100}\| /)
  return at < 0 ? head.length : at
}

/** The length of the last hunk: a mail's signature, with its addresses, is no part of it. */
function signatureStart(text: string, start: number): number {
  const last = text.slice(start)
  if (!text.includes('Subject: ')) return last.length
  const at = /\d\s*$/.test(last.slice(-20)) ? last.lastIndexOf(' -- ') : last.indexOf(' -- ')
  return at < 0 ? last.length : at
}

export const readRunOnHunk: HunkReader = (lines, index) => {
  const [header, body] = [lines[index], lines[index + 1]]
  if (!header || !body || !/^(?:@@ -|\*{15}$)/.test(header.text)) return undefined
  // The usual readers take the ranges from the headers alone.
  const halves = [/\*\*\* [\d,]{1,21} \*{4}/, /--- [\d,]{1,21} -{4}/].map((pattern) => ({
    ...body,
    text: pattern.exec(body.text)?.[0] ?? '',
  }))
  const hunk = readAnyHunk([header, ...halves], 0)?.hunk
  if (!hunk) return undefined
  hunk.children = [lineNode('unknown', body, 0, header)]
  return { hunk, next: index + 2, damage: ['no-line-ends'] }
}
