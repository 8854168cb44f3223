/** Words for when something came. They claim no more than history shows. */
import { editorOf, profileOf } from '../../manual/editors/index.ts'
import { isPatch } from '../../manual/editors/patch-numbers.ts'
import { memo } from '../../util/memo.ts'
import { releaseTag } from '../changelog/releases.ts'
import type { Item, Log } from '../changelog/types.ts'

export interface Origin {
  /** Such as `since 8.2.0110`. What is older than history has none. */
  label?: string
  /** A sentence. */
  description: string
  /** The first patch or release that has it. */
  version?: string
  /** Whether that is when it began to work. Otherwise only the help tells. */
  isConfirmed: boolean
  /** If it is confirmed: the expression with which a script asks for that version. */
  test?: string
  /** The place of its commit in history; -1 if it is older than that. */
  order: number
  item?: Item
}

/** When the help first had something. `born` is as in `Lineage`. */
export function documentedOrigin(log: Log, born: number): Origin {
  const item = log.items[born]
  const isImport = item && isImported(log) && item === firstEdit(log)
  if (!item?.commit || isImport) {
    const description = `Already documented where this history starts (${startOf(log)}).`
    return { description, isConfirmed: false, order: -1, item }
  }
  const { id, afterPatch } = item.commit
  const day = dayOf(item.date)
  const version = log.isNumbered ? log.shipments?.get(id)?.version : item.release || undefined
  const say = (label: string, when: string): Origin => {
    const description = `First documented ${when}.`
    return { label, description, version, isConfirmed: false, order: orderOf(log, id), item }
  }
  if (!version) {
    const after = log.isNumbered && afterPatch ? `after patch ${afterPatch}, ` : ''
    return say(`documented on ${day}`, `${after}on ${day}`)
  }
  // A release has its help and its code together. Between patches, either may be far ahead.
  if (!log.isNumbered || !isPatch(version)) {
    return say(`since ${version}`, `on ${day}, and released in ${version}`)
  }
  const label = `documented in ${version}`
  if (item.number) return say(label, `in patch ${version}, on ${day}`)
  return say(
    label,
    `${afterPatch ? `after patch ${afterPatch}, ` : ''}on ${day}, in time for ${version}`,
  )
}

/** When something began to work. `evidence` completes "as ... shows". */
export function confirmedOrigin(log: Log, id: string, evidence: string): Origin {
  const order = orderOf(log, id)
  const day = dayOf(log.scan?.commits[order]?.date)
  const version = log.shipments?.get(id)?.version
  const where = version ? `in ${isPatch(version) ? 'patch' : 'release'} ${version}, ` : ''
  return {
    label: `since ${version ?? day}`,
    description: `Added ${where}on ${day}, as ${evidence} shows.`,
    test: version && editorOf(log.source).versionTest?.(version),
    ...{ version, isConfirmed: true, order, item: itemsById(log).get(id) },
  }
}

export function oldOrigin(log: Log): Origin {
  const description = `Already in the source where this history starts (${startOf(log)}).`
  return { description, isConfirmed: true, order: -1 }
}

function isImported(log: Log): boolean {
  return Boolean(profileOf(log.source)?.startsWithImport && !log.scan?.start)
}

function startOf(log: Log): string {
  const { commit = firstEdit(log)?.commit, gitTags } = log.scan?.start ?? {}
  return commit?.number ?? releaseTag(gitTags) ?? dayOf(commit?.date)
}

const firstEdit = memo((log: Log) => log.items.find(({ commit }) => commit?.edit))
const itemsById = memo((log: Log) => new Map(log.items.map((item) => [item.commit?.id, item])))
const orders = memo((log: Log) => new Map(log.scan?.commits.map(({ id }, at) => [id, at])))

export function orderOf(log: Log, id: string): number {
  return orders(log).get(id) ?? -1
}

export function dayOf(date = ''): string {
  return date.slice(0, 10)
}
