/** Reads a repository's history into plain data. It runs in `history-scan.worker.ts`. */
import { listTree } from '../../input/git/objects.ts'
import { helpNameIn } from '../../input/sources/help-names.ts'
import { editorOf } from '../../manual/editors/index.ts'
import { type Commit, isCutOff, readCommits, readGitTags } from '../git/commits.ts'
import { streamDiffs } from '../git/diffs.ts'
import { withObjects } from '../git/object-reader.ts'
import { sourceFeatures } from '../source/features.ts'
import { keyOf } from './edit.ts'
import { helpEdits } from './edits.ts'
import type { PackedEdit } from './packed.ts'
import { Revisions } from './revisions.ts'
import type { Scan, ScannedCommit, ScanProgress, ScanRequest } from './types.ts'

/** How far before `since` to look for the patch that the first commits come after. */
const lookBack = 1000

export async function scanRepository(
  request: ScanRequest,
  report: (message: ScanProgress) => void,
): Promise<Scan<PackedEdit>> {
  const { dir, commit: tip, since } = request
  const [listed, earlier, gitTags] = await Promise.all([
    readCommits(dir, since ? [tip, `^${since}`] : [tip]),
    since ? readCommits(dir, ['--first-parent', `--max-count=${lookBack}`, since]) : [],
    readGitTags(dir),
  ])
  const cutOff = new Set<Commit>()
  for (const commit of listed) if (await isCutOff(dir, commit)) cutOff.add(commit)
  const whole = listed.filter((commit) => !cutOff.has(commit))

  const [edits, features] = await Promise.all([
    helpEdits(request, whole, report),
    sourceFeatures(dir, [...earlier.slice(-1), ...listed], editorOf(request).sourceTables ?? []),
  ])
  const withDiff = await commitsWithDiff(dir, request.allFiles ? whole : [], [
    ...earlier,
    ...listed,
  ])
  const lastPatches = lastPatchOfEach([...earlier, ...listed])
  const commits = listed.map(
    (commit): ScannedCommit<PackedEdit> => ({
      ...commit,
      gitTags: gitTags.get(commit.id),
      afterPatch: commit.number ? undefined : lastPatches.get(commit.id)?.number,
      hasDiff: withDiff.has(commit.id),
      edit: cutOff.has(commit) ? undefined : edits.get(commit.id),
    }),
  )
  const starts = [...earlier.slice(-1), ...cutOff]
  const commit = starts.at(-1)
  if (!commit) return { commits, features }
  const keys = await keysAt(request, starts)
  return {
    commits,
    features,
    start: { commit, gitTags: gitTags.get(commit.id), keys, isSince: Boolean(since) },
  }
}

/** Comparing tree ids settles nearly all commits; only the rest need a diff. */
async function commitsWithDiff(
  dir: string,
  commits: Commit[],
  known: Commit[],
): Promise<Set<string>> {
  const trees = new Map(known.map(({ id, tree }) => [id, tree]))
  const withDiff = new Set<string>()
  const unsure: string[] = []
  for (const { id, tree, parents } of commits) {
    const parentTree = parents.length === 1 ? trees.get(parents[0] as string) : undefined
    if (parentTree === undefined) unsure.push(id)
    else if (parentTree !== tree) withDiff.add(id)
  }
  for await (const { id } of streamDiffs(dir, unsure, {})) withDiff.add(id)
  return withDiff
}

/** For each commit, the newest numbered one among itself and its ancestors. */
function lastPatchOfEach(commits: Commit[]): Map<string, { number: string; at: number }> {
  const last = new Map<string, { number: string; at: number }>()
  for (const [at, { id, number, parents }] of commits.entries()) {
    const inherited = parents.flatMap((parent) => last.get(parent) ?? [])
    const patch = number ? { number, at } : inherited.sort((a, b) => b.at - a.at)[0]
    if (patch) last.set(id, patch)
  }
  return last
}

async function keysAt(request: ScanRequest, commits: Commit[]): Promise<Set<string>> {
  const { dir, helpFolders, encoding } = request
  const folders = helpFolders.map((folder) => folder.replace(/\/\*(\/.*)?$/, '') || '.')
  const keys = new Set<string>()
  await withObjects(dir, async (objects) => {
    const revisions = new Revisions(objects, encoding)
    for (const commit of commits) {
      const tree = await listTree(dir, commit.id, folders)
      for (const { id, path } of tree.filter((file) => helpNameIn(helpFolders, file.path))) {
        for (const name of (await revisions.read(id)).names.keys()) keys.add(keyOf(name, path))
      }
    }
  })
  return keys
}
