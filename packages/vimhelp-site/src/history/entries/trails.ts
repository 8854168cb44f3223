/** Follows each tag and heading through history: where it began, and what touched it since. */
import type { Item, Log } from '../changelog/types.ts'

export interface Trail {
  /** The index in the log's items of the change that first had it; -1 if it is older than that. */
  born: number
  touched: number[]
}

const known = new WeakMap<Log, Map<string, Trail>>()

/** By the keys of `keyOf`. */
export function trailsOf(log: Log): Map<string, Trail> {
  const trails = known.get(log) ?? follow(log.items, log.scan?.start?.keys ?? [])
  known.set(log, trails)
  return trails
}

function follow(items: Item[], olderKeys: Iterable<string>): Map<string, Trail> {
  const trails = new Map<string, Trail>()
  for (const key of olderKeys) trails.set(key, { born: -1, touched: [] })
  for (const [at, { commit }] of items.entries()) {
    if (!commit?.edit) continue
    const { rekeyed, born, touched } = commit.edit
    for (const [from, to] of rekeyed) {
      const trail = trails.get(from)
      const isOlder = trail && trail.born < (trails.get(to)?.born ?? at)
      if (isOlder) trails.set(to, { ...trail, touched: [...trail.touched] })
    }
    // A tag that is dropped and comes back, by accident or in a move, keeps its first date.
    for (const key of born) if (!trails.has(key)) trails.set(key, { born: at, touched: [] })
    for (const key of touched) trails.get(key)?.touched.push(at)
  }
  return trails
}
