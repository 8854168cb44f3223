/** The commit that made each function, option, command, event and variable work. */

import { isPatch } from '../../manual/editors/patch-numbers.ts'
import type { FeatureKind, SourceTable } from '../../manual/editors/source-tables.ts'
import type { Commit } from '../git/commits.ts'
import { withObjects } from '../git/object-reader.ts'
import { tableChanges } from './changes.ts'
import { TableReader } from './reader.ts'

export type SourceFeature = { kind: FeatureKind } & (
  | { state: 'added'; commit: string }
  /** `old`: it works where history starts. `reserved`: it does not work yet. */
  | { state: 'old' | 'reserved' }
)

/** By tag. What the source does not tell is left out. */
export type SourceFeatures = Map<string, SourceFeature>

/** `commits` are oldest first, and end with the one that the site is built from. */
export async function sourceFeatures(
  dir: string,
  commits: Pick<Commit, 'id' | 'parents' | 'number'>[],
  tables: SourceTable[],
): Promise<SourceFeatures> {
  const line = firstParents(commits)
  const features: SourceFeatures = new Map()
  if (line.length === 0 || tables.length === 0) return features
  await withObjects(dir, async (objects) => {
    for (const table of tables) {
      const reader = new TableReader(objects, table)
      for (const pair of await follow(reader, table.kind, line)) features.set(...pair)
    }
  })
  return features
}

async function follow(
  reader: TableReader,
  kind: FeatureKind,
  line: string[],
): Promise<SourceFeatures> {
  const [first, last] = await reader.statesAt([line[0] as string, line.at(-1) as string])
  const features: SourceFeatures = new Map()
  if (!first || !last?.size) return features

  for (const [tag, works] of first) if (works) features.set(tag, { kind, state: 'old' })
  for (const { commit, gained, lost, isFirst } of await tableChanges(reader, kind, line)) {
    // What is taken out and put back can be relied on only from then.
    for (const tag of lost) features.delete(tag)
    for (const tag of isFirst ? [] : gained) features.set(tag, { kind, state: 'added', commit })
  }
  for (const [tag, works] of last) if (!works) features.set(tag, { kind, state: 'reserved' })
  return features
}

/** Oldest first. What a merge brings in counts from the merge. */
function firstParents(commits: Pick<Commit, 'id' | 'parents' | 'number'>[]): string[] {
  const byId = new Map(commits.map((commit) => [commit.id, commit]))
  const line: typeof commits = []
  for (let commit = commits.at(-1); commit; commit = byId.get(commit.parents[0] ?? '')) {
    line.push(commit)
  }
  line.reverse()
  // Vim's first version was imported in several commits.
  const first = line.find(({ number }) => number)?.number
  const isImport = line[0]?.parents.length === 0 && first && !isPatch(first)
  const start = isImport ? line.findLastIndex(({ number }) => number === first) : 0
  return line.slice(start).map(({ id }) => id)
}
