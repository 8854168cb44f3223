/** `changes/new.html`: every dated function, option, command, event and variable. */
import type { Nodes, Parents } from 'mdast'
import { encodePath, helpHead, tagFragment } from 'vimhelp-parser'
import type { DocumentHistory } from '../../history/entries/document.ts'
import type { History } from '../../history/types.ts'
import type { FeatureKind } from '../../manual/editors/source-tables.ts'
import { shapeOf } from '../../manual/editors/tag-names.ts'
import { isSectionOrEntry, type SectionOrEntry } from '../../manual/labels.ts'
import type { HelpDocument } from '../../manual/types.ts'
import type { RenderPage } from '../../render/astro.ts'
import type { HistoryLink, NewFeature } from '../../site/model/index.ts'
import type { SiteFile } from '../../site/types.ts'
import { sincePath } from './since-file.ts'
import { summaryOf } from './summary.ts'

const path = 'changes/new.html'

const titles: Record<FeatureKind, string> = {
  function: 'Functions',
  option: 'Options',
  command: 'Commands',
  event: 'Events',
  variable: 'Variables',
}

interface Found extends NewFeature {
  kind: FeatureKind
  order: number
}

/** The page is about the first source that numbers its patches, if there is one. */
function subjectOf({ changelog }: History): History['changelog']['logs'][number] | undefined {
  return changelog.logs.find(
    ({ isNumbered, scan }) => isNumbered && scan?.commits.some(({ number }) => number),
  )
}

export function whatsNewLinks(history: History): HistoryLink[] {
  return subjectOf(history) ? [{ text: 'New since your Vim', url: path }] : []
}

export function whatsNewPages(history: History, render: RenderPage): SiteFile[] {
  const log = subjectOf(history)
  if (!log) return []
  const content = (): Promise<Uint8Array> => {
    const own = [...history.documents].filter(([{ source }]) => source.name === log.name)
    const originals = own.filter(([{ lang }]) => lang === 'en')
    const found = (originals.length > 0 ? originals : own)
      .flatMap(([document, past]) => featuresIn(document, past(), history.patchUrl))
      .sort((a, b) => b.order - a.order)
    const groups = Object.entries(titles)
      .map(([kind, title]) => ({ title, features: found.filter((one) => one.kind === kind) }))
      .filter(({ features }) => features.length > 0)
    const start = log.scan?.start?.commit.number
    const releases = [
      ...new Set(log.items.flatMap(({ commit, release }) => (commit && release) || [])),
    ]
    return render('new', path, { groups, start, releases: releases.reverse(), data: sincePath })
  }
  return [{ path, content }]
}

function featuresIn(
  document: HelpDocument,
  history: DocumentHistory,
  patchUrl: History['patchUrl'],
): Found[] {
  const inSource = history.log.scan?.features
  const isReference = document.role === 'reference'
  const kindOf = (tag: string, entry: SectionOrEntry | undefined): FeatureKind | undefined => {
    const feature = inSource?.get(tag)
    if (inSource?.size) return feature?.state === 'added' ? feature.kind : undefined
    if (!isReference || history.fullName(tag) !== tag) return undefined
    if (entry?.type === 'helpEntry' && entry.kind === 'event')
      return /^[A-Z][A-Za-z]+$/.test(tag) ? 'event' : undefined
    return shapeOf(tag) === 'event' ? undefined : shapeOf(tag)
  }
  return [...tagsIn(document.tree)].flatMap(({ tag, owner, following }) => {
    const kind = kindOf(tag, owner)
    const origin = kind && history.originOfTag(tag)
    if (!kind || !origin?.version || !origin.label) return []
    const { version, label, test, order, isConfirmed, item } = origin
    return {
      ...{ kind, order, version, test, isConfirmed },
      name: { text: tag, url: encodePath(document.page) + tagFragment(tag) },
      summary: summaryOf(following),
      change: { text: label, url: patchUrl(version) ?? item?.url },
    }
  })
}

interface Place {
  tag: string
  /** The section or entry that the tag opens, if any. */
  owner?: SectionOrEntry
  /** The text that it is about. */
  following: Nodes[]
}

function* tagsIn(parent: Parents, following: Nodes[] = []): Generator<Place> {
  const head = isSectionOrEntry(parent) ? { ...helpHead(parent), owner: parent } : undefined
  for (const { value } of head?.tags ?? [])
    yield { tag: value, owner: head?.owner, following: [...(head?.body ?? []), ...following] }
  const children: Nodes[] = head?.body ?? parent.children
  for (const [at, child] of children.entries()) {
    if (child.type === 'helpTag') yield { tag: child.value, following }
    if (!('children' in child)) continue
    // An entry without words shares those of the next.
    if (isSectionOrEntry(child)) yield* tagsIn(child, children.slice(at + 1, at + 4))
    else yield* tagsIn(child, holdsWords(child) ? children.slice(at, at + 2) : following)
  }
}

function holdsWords({ type }: Nodes): boolean {
  return type === 'paragraph' || type === 'helpTagLine' || type === 'tableRow'
}
