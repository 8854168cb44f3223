/** Without the source: the patch whose Solution says that it adds a name. */

import { shapeOf } from '../../manual/editors/tag-names.ts'
import { groupByEach } from '../../util/group-by.ts'
import { memo } from '../../util/memo.ts'
import type { Item, Log } from '../changelog/types.ts'
import { keyOf } from '../scan/edit.ts'
import { type Origin, orderOf } from './origin.ts'

const name = /v:\w+|(?<![\w:]):[A-Za-z]\w*|'\w{2,}'|[\w#]+\(\)|\b[A-Z][a-z]*[A-Z]\w+|\b[a-z]+_\w+/g

/** What may stand in a list of new names. Any other word ends it, as "test" does. */
const filler =
  'the|an?|and|new|two|three|also|built-?in|global|local|boolean|Vim|script|ex|support|auto' +
  '|(?:function|option|setting|command|modifier|event|autocommand|autocmd|variable)s?'
const verb = '(?:[Aa]dd|[Ii]mplement|[Ii]ntroduc|[Ii]nclud|[Pp]rovid|[Cc]reat)(?:e|e?s|ed|ing)?'
const addition = new RegExp(
  `\\b${verb}(?: support for)?((?:[\\s,"\`|/!]+(?:${name.source}|(?:${filler})\\b))+)["\`|!]*(\\s+\\w+)?`,
  'g',
)
/** "Add 'list' to the option window" and "add foo() test" are about something that exists. */
const aboutOld = /^\s+(?:to|in|tests?|argument|flag|value|completion|calls?)$/

/** A feature is documented within about this many days of its patch, or so many before it. */
const mostDays = { late: 365, early: 30 }
const dayMs = 24 * 60 * 60 * 1000

/** The id of the commit that added the feature named `tag`, if a Solution tells. */
export function solutionFor(log: Log, tag: string, documented: Origin): string | undefined {
  if (documented.order < 0 || !shapeOf(tag)) return undefined
  const orderOfItem = ({ commit }: Item): number => orderOf(log, commit?.id ?? '')
  const day = Date.parse(documented.item?.date ?? '')
  const patches = [...new Set([tag, tag.replace(/\(\)$/, '')])]
    .flatMap((spelling) => mentions(log).get(spelling) ?? [])
    .sort((a, b) => orderOfItem(a) - orderOfItem(b))
  const adding = patches.find((item) => {
    const isEarlier = orderOfItem(item) <= documented.order
    const days = Math.abs(day - Date.parse(item.date ?? '')) / dayMs
    const isNear = days <= (isEarlier ? mostDays.late : mostDays.early)
    return (
      (isNear || (!isEarlier && fulfils(item, tag))) && adds(item.solution ?? '', tag, isEarlier)
    )
  })
  return (adding ?? patches.find((item) => item === documented.item))?.commit?.id
}

/** Whether the patch takes "not implemented yet" out of the entry. */
function fulfils({ commit }: Item, tag: string): boolean {
  const planned = /not (?:yet )?implemented/i
  const { files = [], passages } = commit?.edit ?? {}
  return files
    .flatMap(({ path }) => passages?.get(keyOf(tag, path)) ?? [])
    .some(([before, after]) => planned.test(before) && !planned.test(after))
}

/** `isNew` says that the help did not have the name before that patch. */
function adds(solution: string, tag: string, isNew: boolean): boolean {
  return [...solution.matchAll(addition)].some(([, list = '', next = '']) => {
    const isListed = list.match(name)?.some((one) => one === tag || `${one}()` === tag)
    return isListed && (isNew || !aboutOld.test(next))
  })
}

const mentions = memo((log: Log) =>
  groupByEach(
    log.items.filter(({ number, commit }) => number && commit),
    ({ solution }) => [...new Set(solution?.match(name))],
  ),
)
