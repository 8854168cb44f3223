/** A patch from parts that are apart already, as they are when a program asks git for them. */
import { personName } from './addresses.ts'
import { parseDiff } from './diff.ts'
import { splitLines } from './lines.ts'
import { readMessage } from './message.ts'
import type { Patch } from './nodes.ts'

export interface CommitParts {
  commit: string
  author: string
  /** ISO 8601, as git's `%aI` prints it. */
  date: string
  message: string
  diff: string
}

/** The message's positions are offsets in `message`; those of the files, in `diff`. */
export function parseCommit({ commit, author, date, message, diff }: CommitParts): Patch {
  const { data, node } = readMessage(splitLines(message))
  return {
    type: 'patch',
    format: 'git',
    info: { ...data, author: personName(author), date, commit },
    damage: [],
    children: [...(node ? [node] : []), ...parseDiff(diff)],
  }
}
