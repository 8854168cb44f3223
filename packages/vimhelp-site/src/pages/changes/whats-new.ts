/** `changes/new.html`: every dated function, option, command, event and variable. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import type { DocumentHistory } from '../../history/entries/document.ts'
import type { History } from '../../history/types.ts'
import type { FeatureKind } from '../../manual/editors/source-tables.ts'
import { shapeOf } from '../../manual/editors/tag-names.ts'
import type { HelpDocument } from '../../manual/types.ts'
import type { RenderPage } from '../../render/astro.ts'
import type { HistoryLink, NewFeature } from '../../site/model/index.ts'
import type { SiteFile } from '../../site/types.ts'
import { sincePath } from './since-file.ts'
import { tagSummaries } from './summary.ts'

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
  const kindOf = (tag: string, isEvent: boolean): FeatureKind | undefined => {
    const feature = inSource?.get(tag)
    if (inSource?.size) return feature?.state === 'added' ? feature.kind : undefined
    if (!isReference || history.fullName(tag) !== tag) return undefined
    if (isEvent) return /^[A-Z][A-Za-z]+$/.test(tag) ? 'event' : undefined
    return shapeOf(tag) === 'event' ? undefined : shapeOf(tag)
  }
  const wanted = document.tags.filter(
    (tag) => (kindOf(tag, true) ?? kindOf(tag, false)) && history.originOfTag(tag)?.version,
  )
  return tagSummaries(document, wanted).flatMap(({ tag, isEvent, summary }) => {
    const kind = kindOf(tag, isEvent)
    const origin = kind && history.originOfTag(tag)
    if (!kind || !origin?.version || !origin.label) return []
    const { version, label, test, order, isConfirmed, item } = origin
    return {
      ...{ kind, order, version, test, isConfirmed },
      name: { text: tag, url: encodePath(document.page) + tagFragment(tag) },
      summary,
      change: { text: label, url: patchUrl(version) ?? item?.url },
    }
  })
}
