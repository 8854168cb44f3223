/** Parses a saved patch, and refuses one that would give a page without its diff. */
import { parsePatch } from 'vimhelp-parser'
import { reasonOf } from '../../util/errors.ts'
import { FileError } from '../../util/faults.ts'
import type { PatchSource, TextFile } from './types.ts'
import { vfileOf } from './vfile.ts'

/** The file holds no diff at all, as against one that cannot be read. */
export class NoDiffError extends FileError {}

export function readPatchSource(saved: TextFile): PatchSource {
  const file = vfileOf(saved)
  let changes: PatchSource['changes']
  try {
    changes = parsePatch(saved.text, file).children.filter((node) => node.type === 'patch')
  } catch (error) {
    // The parser throws only for what is past its limits, and says which.
    throw new FileError(saved.origin, reasonOf(error))
  }
  const refusal = file.messages.find(({ fatal }) => fatal)
  if (refusal?.ruleId === 'patch-no-diff') throw new NoDiffError(saved.origin, refusal.reason)
  if (refusal) throw new FileError(saved.origin, refusal.reason, refusal.line)
  return { ...saved, changes, file }
}

/** The patches that quilt's `series` file lists, in the order that they apply. */
export function seriesNames(series: string): string[] {
  return series.split('\n').flatMap((line) => /^\s*([^\s#]\S*)/.exec(line)?.[1] ?? [])
}
