/** The lines that open one file's diff, in git's form and in those of diff(1), hg and svn. */
import { type Line, textAt } from './lines.ts'
import type { PatchFile } from './nodes.ts'
import { opensNormalHunk } from './openings.ts'
import { commandPath, commonPath, gitNames, type Label, readLabel, unquote } from './paths.ts'

export interface FileHeader {
  file: PatchFile
  /** The index of the first line after the header. */
  next: number
}

const gitOpening = /^diff --(git|cc|combined) (.+)/s
const binaryNotice = /^Binary files? (.+) (?:differ|has changed)$/s
/** What other tools print above the labels: the command, or svn's and CVS's `Index:` block. */
const preamble =
  /^(?:diff -|diff \S+ \S+$|Index: |={67}$|RCS file: |retrieving revision |=== [a-z]+ file ')/
export const propertyNotice = 'Property changes on: '
const longestPreamble = 6

type ExtendedHeader = [pattern: RegExp, apply: (file: PatchFile, match: RegExpExecArray) => unknown]

/** The lines that git puts between `diff --git` and the labels. */
const extendedHeaders: ExtendedHeader[] = [
  [
    /^index ([\da-f]+)(?:,[\da-f]+)*\.\.([\da-f]+)(?: (\d+))?/,
    (file, [, oldId, newId, mode]) =>
      Object.assign(file, { oldId, newId }, mode && { oldMode: mode, newMode: mode }),
  ],
  [/^old mode (\d+)/, (file, [, oldMode]) => Object.assign(file, { oldMode })],
  [/^new mode (\d+)/, (file, [, newMode]) => Object.assign(file, { newMode })],
  [
    /^mode (\d+)(?:,\d+)*\.\.(\d+)/,
    (file, [, oldMode, newMode]) => Object.assign(file, { oldMode, newMode }),
  ],
  [
    /^new file mode (\d+)/,
    (file, [, newMode]) => Object.assign(file, { status: 'added', newMode }),
  ],
  [
    /^deleted file mode (\d+)/,
    (file, [, oldMode]) => Object.assign(file, { status: 'deleted', oldMode }),
  ],
  [
    /^(rename|copy) from (.+)/s,
    (file, [, verb, path = '']) =>
      Object.assign(file, {
        status: verb === 'copy' ? 'copied' : 'renamed',
        oldPath: unquote(path),
      }),
  ],
  [
    /^(?:rename|copy) to (.+)/s,
    (file, [, path = '']) => Object.assign(file, { path: unquote(path) }),
  ],
  [/^(?:dis)?similarity index /, () => undefined],
  [/^(?:Binary files? |GIT binary patch$)/, (file) => Object.assign(file, { binary: true })],
]

export function emptyFile(path: string): PatchFile {
  return { type: 'patchFile', status: 'modified', path, children: [] }
}

export function readFileHeader(lines: readonly Line[], start: number): FileHeader | undefined {
  const opening = gitOpening.exec(textAt(lines, start))
  if (!opening) return readPlainHeader(lines, start)
  const [, kind, names = ''] = opening
  const file = emptyFile(kind === 'git' ? commonPath(...gitNames(names)) : unquote(names))
  let next = start + 1
  while (applyExtendedHeader(file, textAt(lines, next))) next++
  const labels = readLabels(lines, next)
  if (!labels) return { file, next }
  if (file.status === 'modified') Object.assign(file, labelled(labels))
  return { file, next: next + 2 }
}

function applyExtendedHeader(file: PatchFile, text: string): boolean {
  for (const [pattern, apply] of extendedHeaders) {
    const match = pattern.exec(text)
    if (!match) continue
    apply(file, match)
    return true
  }
  return false
}

function readPlainHeader(lines: readonly Line[], start: number): FileHeader | undefined {
  let next = start
  while (next < start + longestPreamble && preamble.test(textAt(lines, next))) {
    // `svn diff --git` puts its own block above git's header.
    if (gitOpening.test(textAt(lines, next))) return readFileHeader(lines, next)
    next++
  }
  const binary = binaryNotice.exec(textAt(lines, next))
  if (binary) {
    const [before = '', after = before] = (binary[1] ?? '').split(' and ')
    return { file: { ...emptyFile(commonPath(before, after)), binary: true }, next: next + 1 }
  }
  const labels = readLabels(lines, next)
  if (!labels) return next > start ? readPreamble(lines, start, next) : undefined
  // Without a hunk beneath them, the two lines may as well be a removed and an added line.
  const hasChange =
    /^(?:@@+ -\d|\*{15})/.test(textAt(lines, next + 2)) ||
    textAt(lines, next + 3).startsWith(propertyNotice)
  return hasChange ? { file: labelled(labels), next: next + 2 } : undefined
}

/** A normal diff, and svn's notice of a binary file, have no labels: only these lines name the file. */
function readPreamble(lines: readonly Line[], start: number, next: number): FileHeader | undefined {
  const binary = textAt(lines, next).startsWith('Cannot display: ')
  if (!binary && !opensNormalHunk(lines, next)) return undefined
  const first = textAt(lines, start)
  const path = first.startsWith('Index: ') ? first.slice(7) : commandPath(first)
  return { file: { ...emptyFile(path), ...(binary && { binary }) }, next }
}

function readLabels(lines: readonly Line[], index: number): [Label, Label] | undefined {
  const before = textAt(lines, index)
  const after = textAt(lines, index + 1)
  const unified = before.startsWith('--- ') && after.startsWith('+++ ')
  const context = before.startsWith('*** ') && after.startsWith('--- ') && !before.endsWith(' ****')
  return unified || context ? [readLabel(before.slice(4)), readLabel(after.slice(4))] : undefined
}

function labelled([before, after]: [Label, Label]): PatchFile {
  const file = emptyFile(commonPath(before.name, after.name))
  if (!before.exists) file.status = 'added'
  else if (!after.exists) file.status = 'deleted'
  return file
}
