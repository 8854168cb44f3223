/** Which release a change is listed under. */
import type { ScannedCommit } from '../scan/types.ts'

export function sortedSeries(names: string[]): string[] {
  return [...new Set(names)].sort((a, b) => Number(a) - Number(b))
}

/** A tag such as `stable` moves from commit to commit; one with a digit names a release. */
export function releaseTag(gitTags: string[] = []): string | undefined {
  return gitTags
    .filter((name) => /\d/.test(name))
    .sort((a, b) => Number(isCandidate(a)) - Number(isCandidate(b)) || b.length - a.length)[0]
}

/** Such as `v1.1-rc.1`, `2.0.0-beta` and `1.0b2`. */
function isCandidate(tag: string): boolean {
  return /\d[-._]?(?:(?:rc|alpha|beta|pre(?:view|release)?|dev|next|canary|nightly)(?![a-z])|[ab]\d+$)/i.test(
    tag,
  )
}

/**
 * The first tagged release that holds each commit. A candidate counts only for what no release holds
 * yet. The map's order is that of the releases.
 */
export function taggedReleases(commits: ScannedCommit[]): Map<string, string> {
  const parentsOf = new Map(commits.map(({ id, parents }) => [id, parents]))
  const releases = new Map<string, string>()
  const tagged = commits.flatMap(({ id, gitTags }) => {
    const name = releaseTag(gitTags)
    return name ? { tip: id, name } : []
  })
  tagged.sort((a, b) => Number(isCandidate(a.name)) - Number(isCandidate(b.name)))
  for (const { tip, name } of tagged) {
    const open = [tip]
    for (let id = open.pop(); id; id = open.pop()) {
      if (releases.has(id)) continue
      releases.set(id, name)
      open.push(...(parentsOf.get(id) ?? []))
    }
  }
  return releases
}
