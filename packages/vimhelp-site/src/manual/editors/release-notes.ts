/** The patches that Vim's release notes list, each with its Problem and Solution. */
import { parseCommitMessage, withoutExampleMarkers } from 'vimhelp-parser'
import type { HelpFile } from '../../input/sources/types.ts'

export interface Note {
  number: string
  problem?: string
  solution?: string
  files: string[]
}

/** The words with which a line opens the note of a patch, if it does. */
export function noteHeading(line: string): string | undefined {
  return /^Patch \d\S{0,20}/.exec(line)?.[0]
}

/** A note ends with the source files that its patch changed. */
export function opensFileList(line: string): boolean {
  return line.startsWith('Files:')
}

/** Oldest first. */
export function readNotes(files: HelpFile[]): Note[] {
  const major = ({ name }: HelpFile): number => Number(/\d+/.exec(name)?.[0])
  return files
    .toSorted((a, b) => major(a) - major(b))
    .flatMap(({ text }) =>
      text
        .replaceAll('\r', '')
        .split(/^(?=Patch \d)/m)
        .flatMap(toNote),
    )
}

function toNote(text: string): Note[] {
  const [first = '', ...lines] = (text.split('\n\n', 1)[0] as string).split('\n')
  const number = /^Patch (\d+\.\d[a-z]{0,2}\.x?\d+)(?![\w.])/.exec(first)?.[1]
  if (!number) return []
  const fields = lines.map(withoutExampleMarkers).join('\n')
  const { problem, solution, files = [] } = parseCommitMessage(`patch\n\n${fields}`)
  return problem || solution ? [{ number, problem, solution, files }] : []
}
