/** Finds out what commits did to the help, from the cache where it can and else from git. */
import { deserialize, serialize } from 'node:v8'
import { parseDiff } from 'vimhelp-parser'
import { helpNameIn } from '../../input/sources/help-names.ts'
import { readCache, writeCache } from '../../util/cache.ts'
import type { Commit } from '../git/commits.ts'
import { changedPaths, streamDiffs } from '../git/diffs.ts'
import { withObjects } from '../git/object-reader.ts'
import { blockChanges, type FileRevision } from './edit.ts'
import { type PackedEdit, packEdit } from './packed.ts'
import { passagesOf } from './passages.ts'
import { placeOf } from './places.ts'
import { emptyOutline, Revisions } from './revisions.ts'
import { type HelpEdit, placesKey, type ScanProgress, type ScanRequest } from './types.ts'

/** A commit that changed no help is kept too, as `undefined`, so that git is not asked again. */
type Edits = Map<string, PackedEdit | undefined>

/** Each report wakes the main thread. */
const progressSteps = 200

export async function helpEdits(
  request: ScanRequest,
  commits: Commit[],
  report: (message: ScanProgress) => void,
): Promise<Edits> {
  const { dir, helpFolders, encoding = '' } = request
  const cacheKey = ['history', dir, encoding, ...helpFolders]
  const cached = readCache(cacheKey)
  const edits: Edits = cached ? deserialize(cached) : new Map()
  // Newest first, for `Revisions`.
  const missing = commits.filter(({ id }) => !edits.has(id)).reverse()
  if (missing.length === 0) return edits

  report({ total: missing.length })
  const indexes = new Map(missing.map(({ id }, at) => [id, at]))
  for (const { id } of missing) edits.set(id, undefined)
  await withObjects(dir, async (objects) => {
    const revisions = new Revisions(objects, request.encoding)
    let done = 0
    for await (const { id, files } of streamDiffs(dir, [...indexes.keys()], request)) {
      const at = indexes.get(id) as number
      const edit = await toEdit(missing[at] as Commit, files, helpFolders, revisions)
      edits.set(id, edit && packEdit(edit))
      if (at - done < missing.length / progressSteps) continue
      done = at + 1
      report({ done })
    }
  })
  report({ done: missing.length })

  const found = [...indexes.keys()].filter((id) => edits.get(id))
  for (const [id, paths] of await changedPaths(dir, found)) {
    const edit = edits.get(id) as PackedEdit
    const shown = new Set(edit.files.flatMap(({ path, oldPath }) => [path, oldPath]))
    edit.otherPaths = paths.filter((path) => !shown.has(path))
  }
  writeCache(cacheKey, serialize(edits))
  return edits
}

async function toEdit(
  commit: Commit,
  diffs: string[],
  helpFolders: string[],
  revisions: Revisions,
): Promise<HelpEdit | undefined> {
  let diff = ''
  const changed: FileRevision[] = []
  const isHelp = (path: string): boolean => helpNameIn(helpFolders, path) !== undefined
  for (const text of diffs) {
    const [file] = parseDiff(text)
    if (!file) continue
    const [wasHelp, isStillHelp] = [isHelp(file.oldPath ?? file.path), isHelp(file.path)]
    if (!wasHelp && !isStillHelp) continue
    const { before, after } = await revisions.around(file, commit.id)
    changed.push({
      file,
      before: wasHelp ? before : emptyOutline,
      after: isStillHelp ? after : emptyOutline,
    })
    diff += text
  }
  if (changed.length === 0) return undefined
  const places = changed.map(({ file, before, after }) => {
    return [placesKey(file), file.children.map((hunk) => placeOf(hunk, before, after))] as const
  })
  return {
    ...blockChanges(changed, commit.parents.length > 1),
    diff,
    files: changed.map(({ file: { path, oldPath } }) => ({ path, oldPath })),
    places: new Map(places),
    otherPaths: [],
    passages: passagesOf(changed),
  }
}
