/** The pairs page: the written pairs of all files, by topic. */
import { basename } from 'node:path'
import { toHtml } from 'hast-util-to-html'
import type { PairView, TopicView } from '../model/index.ts'
import { columns } from './columns.ts'
import { element, helpLink, type Place, sentence } from './hast.ts'
import type { Pair } from './pair-file.ts'
import type { Section } from './section.ts'

/** Files that name the same topic share it. */
export function topicsOf(files: Section['pairFiles'], place: Place): TopicView[] {
  const topics = new Map<string, TopicView>()
  for (const { topic: title, pairs, path, own } of files) {
    const id = `*${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}`
    const topic = topics.get(id) ?? { id, title, pairs: [] }
    const origin = own ? 'Written for this site and tested in Vim' : `From ${basename(path)}`
    for (const pair of pairs) topic.pairs.push(pairView(pair, origin, place))
    topics.set(id, topic)
  }
  return [...topics.values()]
}

function pairView(pair: Pair, origin: string, place: Place): PairView {
  const { id, title, why, help, result } = pair
  const { legacy, vim9 } = columns(pair, place)
  return {
    id,
    title,
    origin,
    result,
    whyHtml: toHtml(element('p', sentence(why)).children),
    helpHtml: help.flatMap((tag) => helpLink(tag, place)).map((link) => toHtml(link)),
    code: { legacy: toHtml(legacy), vim9: toHtml(vim9) },
  }
}
