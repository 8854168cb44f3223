/** In a history of numbered patches: the first version that has each commit. */

import { isPatch, numberInGitTag, seriesOf } from '../../manual/editors/patch-numbers.ts'
import type { EditorProfile } from '../../manual/editors/profile.ts'
import type { ScannedCommit } from '../scan/types.ts'

export interface Shipment {
  /** A patch, `8.2.0110`, or a release, `7.3`. A commit that no version has yet has none. */
  version?: string
  /** The release that it is listed under. */
  series: string
}

/** `commits` are oldest first. */
export function shipmentsOf(
  commits: ScannedCommit[],
  { releaseBegunBy }: Pick<EditorProfile, 'releaseBegunBy'>,
): Map<string, Shipment> {
  const shipments = new Map<string, Shipment>()
  let waiting: Shipment[] = []
  let series = seriesOf(commits.find(({ number }) => number)?.number)
  // While 7.3 was made, patches for 7.2 were applied between its commits.
  let coming = ''
  for (const commit of commits) {
    const version = ownVersion(commit)
    if (version) series = seriesOf(version)
    coming = (commit.edit && releaseBegunBy?.(commit.edit.diff)) || coming
    if (Number(coming) <= Number(series)) coming = ''

    const shipment: Shipment =
      version || !coming ? { version, series } : { version: coming, series: coming }
    shipments.set(commit.id, shipment)
    if (!shipment.version) waiting.push(shipment)
    else if (version) {
      for (const one of waiting) Object.assign(one, isPatch(version) ? { version } : shipment)
      waiting = []
    }
  }
  return shipments
}

/** Snapshots and betas count as their release. A git tag corrects a mistyped subject. */
function ownVersion({ number, gitTags = [] }: ScannedCommit): string | undefined {
  const tagged = gitTags.flatMap((name) => numberInGitTag(name) ?? [])
  const name = number && tagged.includes(number) ? number : (tagged[0] ?? number)
  return name && (isPatch(name) ? name : seriesOf(name))
}
