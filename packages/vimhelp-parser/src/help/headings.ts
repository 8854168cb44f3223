/** Finds the headings of a file and ranks them; `sections.ts` nests what lies between. */
import { columnAt, hasTrailingTags, type Row, textOf } from './rows.ts'
import { skipRole } from './scope.ts'
import { endsSentence, findGap, isDrawn, listingEnd, looksLikeCode, ruleOf } from './shapes.ts'
import { countWords } from './words.ts'

/** A heading ends every open section of its own rank or a later one. */
const ranks = { '=': 1, '-': 2, numbered: 3, headline: 4, minor: 5 } as const

export interface FoundHeading {
  rank: number
  /** The rows that the heading takes, with its rules and the tags above it. */
  start: number
  end: number
  /** The index of the row with the title. */
  title: number
}

/** Titles are short; this also keeps the patterns below away from endless lines. */
const longestTitle = 160

export function findHeadings(rows: Row[], from: number): FoundHeading[] {
  const found: FoundHeading[] = []
  let floor = from
  let chapter: string | undefined
  for (let at = from; at < rows.length; at++) {
    const row = rows[at] as Row
    if (row.role !== 'text' || row.indent > 1) continue
    const listing = listingEnd(rows, at)
    if (listing >= 0) {
      at = listing - 1
      continue
    }
    const heading = ruleOf(row)
      ? (belowRule(rows, at) ?? taggedRule(rows, at))
      : standingAlone(rows, at, floor)
    if (!heading) continue
    const [, major, minor] = /^(\d+)\.(\d)?/.exec(textOf(rows[heading.title] as Row)) ?? []
    // "2.1" lies within "2.", even below a rule of the same kind.
    if (heading.rank === ranks['='] && minor && major === chapter) heading.rank = ranks['-']
    else if (heading.rank === ranks['=']) chapter = minor ? undefined : major
    heading.start = withTagsAbove(rows, heading.start, floor)
    found.push(heading)
    floor = heading.end
    at = floor - 1
  }
  return found
}

/** Tags just above a heading name it; so do tags that stand apart from all text before them. */
function withTagsAbove(rows: Row[], start: number, floor: number): number {
  let end = start
  if (end > floor && rows[end - 1]?.role === 'blank') end--
  let first = end
  while (first > floor && rows[first - 1]?.role === 'tags') first--
  if (first === end) return start
  return end === start || (first > floor + 1 && rows[first - 1]?.role === 'blank') ? first : start
}

const numbering = /^(?:\*\S+\*|\d[\d.]*|[A-Z]\.[\d.]*|[IVX]+\.)[ \t]+/

/** One short run of text, perhaps after a chapter number. */
function isTitle(row: Row | undefined): row is Row {
  if (row?.role !== 'text' || row.textEnd - row.from > longestTitle || row.mark === '`')
    return false
  const text = textOf(row)
  const number = numbering.exec(text)?.[0].length ?? 0
  const gap = findGap(row, row.from + number)
  return /[\p{L}\p{N}]/u.test(text) && !(gap && (gap.wide || findGap(row, gap.end)))
}

function belowRule(rows: Row[], at: number): FoundHeading | undefined {
  const rule = rows[at] as Row
  const sign = ruleOf(rule) ?? '='
  const above = rows[at - 1]
  if (rule.textEnd - rule.from < 6) return undefined
  let title = at + 1
  const apart = rows[title]?.role === 'blank'
  if (apart) title++
  while (rows[title]?.role === 'tags') title++
  const row = rows[title]
  if (!isTitle(row) || isDrawn(row) || /^[-*+] /.test(textOf(row))) return undefined
  const named = hasTrailingTags(row) || row.text[row.from] === '*' || title > at + 1
  if (sign === '-' && !named && above?.role === 'text' && findGap(above)) return undefined

  const next = rows[title + 1]
  const closed = ruleOf(next) !== undefined && !isTitle(rows[title + 2])
  const underlined = closed || ruleOf(next) === sign
  const marked = hasTrailingTags(row) || row.mark === '~' || isHeadline(row)
  const runsOn = next?.role === 'text' && !underlined && columnAt(row, row.textEnd) > 60
  const isSentence = endsSentence(row) && countWords(textOf(row), 6) === 6
  if (!marked && !numbering.test(textOf(row)) && ((apart && !underlined) || runsOn || isSentence))
    return undefined
  // A rule that carries the tags needs no title, so text that goes on below is none.
  if (hasTrailingTags(rule) && !marked && !underlined && next?.role === 'text') return undefined
  if (sign === '-' && !underlined && opensEntry(row, next)) return undefined
  return { rank: ranks[sign], start: at, end: title + (underlined ? 2 : 1), title }
}

/** A rule with tags behind it and no title below: the tags are the title. */
function taggedRule(rows: Row[], at: number): FoundHeading | undefined {
  const rule = rows[at] as Row
  if (!hasTrailingTags(rule) || rows[at - 1]?.role === 'text') return undefined
  return { rank: ranks[ruleOf(rule) ?? '='], start: at, end: at + 1, title: at }
}

function opensEntry(row: Row, next: Row | undefined): boolean {
  return looksLikeCode(textOf(row)) && next?.role === 'text' && next.indent > row.indent
}

function isHeadline(row: Row): boolean {
  const text = textOf(row)
  const shape = hasTrailingTags(row)
    ? /^(?:[^\p{L}\p{ASCII}]+ )?[\p{Lu}\d.][^\p{Ll}{<]*$/u
    : /^[\p{Lu}.][-\p{Lu}\d .,()_'/&]*\??$/u
  return (
    shape.test(text) &&
    /\p{Lu}{2}/u.test(text) &&
    !/^(?:CTRL|META|ALT)-|^(?:NOTES?|WARNING|TODO|DEPRECATED|OR|AND)\W*$/.test(text)
  )
}

function standingAlone(rows: Row[], at: number, floor: number): FoundHeading | undefined {
  const row = rows[at] as Row
  const above = at > floor ? rows[at - 1] : undefined
  const next = rows[at + 1]
  if (ruleOf(above) || above?.mark === '~' || (above?.role === 'text' && !endsSentence(above)))
    return undefined
  const apart = above?.role !== 'text' && (above?.role !== 'example' || above.from === above.to)
  const sign = ruleOf(next)
  if (sign && apart && isUnderlined(rows, at)) {
    const across = (next as Row).to > 60
    return { rank: across ? ranks[sign] : ranks.numbered, start: at, end: at + 2, title: at }
  }
  const rank = rankOf(rows, at, apart)
  if (!rank || !isTitle(row)) return undefined
  // Some writers put the tags between a title and the rule that underlines it.
  const rule = skipRole(rows, at + 1, 'tags')
  const underlined =
    rule > at + 1 && ruleOf(rows[rule]) === '-' && !ruleOf(rows[rule + 2]) && !belowRule(rows, rule)
  return { rank, start: at, end: underlined ? rule + 1 : at + 1, title: at }
}

/** A rule between two lines belongs to the one above unless the one below is plainly a title. */
function isUnderlined(rows: Row[], at: number): boolean {
  const [row, rule, below] = rows.slice(at, at + 3) as [Row, Row, Row?]
  if (!isTitle(row) || isDrawn(row)) return false
  if (Math.abs(rule.textEnd - columnAt(row, row.textEnd)) <= 3) return true
  if (endsSentence(row) && !hasTrailingTags(row)) return false
  if (below?.role === 'tags') return hasTrailingTags(row) || !isTitle(rows[at + 3])
  if (!isTitle(below)) return true
  if (/^\d+\. /.test(textOf(below)) && !hasTrailingTags(row)) return false
  return !hasTrailingTags(below) && !isHeadline(below) && (hasTrailingTags(row) || isHeadline(row))
}

function rankOf(rows: Row[], at: number, apart: boolean): number | undefined {
  const row = rows[at] as Row
  const next = rows[at + 1]
  if (row.textEnd - row.from > longestTitle) return undefined
  const text = textOf(row)
  const numbered = /^\d+\.\d[\d.]*\s/.test(text)
  if (row.mark === '~') {
    // Several such lines are a drawing or a screen; one straight after an example is its output.
    const isOutput = row.closes || (!apart && rows[at - 1]?.role === 'example')
    if (isOutput || next?.mark === '~' || /^[EW]\d+:|^[|+]-/.test(text)) return undefined
    return numbered ? ranks.numbered : ranks.minor
  }
  if (!apart) return undefined
  const tagged = hasTrailingTags(row) || rows[at - 1]?.role === 'tags'
  const hangs = next?.role === 'text' && next.indent > row.indent + 1
  const followed = next?.role === 'text' && !hangs
  if (isHeadline(row)) {
    const isTerm = hangs && tagged && !text.includes(' ')
    const isShouting = followed && !hasTrailingTags(row) && (text.length > 50 || isHeadline(next))
    if (isTerm || isShouting) return undefined
    return numbered ? ranks.numbered : ranks.headline
  }
  if (numbered && hasTrailingTags(row) && next?.role !== 'text') return ranks.numbered
  if (numbered && !hangs && !endsSentence(row) && (hasTrailingTags(row) || (tagged && !followed)))
    return ranks.numbered
  return tagged && !hangs && isNamedTopic(row, next) ? ranks.minor : undefined
}

/** A few words with tags, such as "Using a mouse  *mouse-using*", that are no start of a sentence. */
function isNamedTopic(row: Row, next: Row | undefined): boolean {
  const text = textOf(row)
  if (!/^(?:\d+\. +)?[\p{Lu}\p{Lo}]/u.test(text) || looksLikeCode(text)) return false
  if (/[.,;!。]$/.test(text) || countWords(text, 9) === 9 || row.text.length > row.to + 1)
    return false
  if (next?.role !== 'text') return hasTrailingTags(row) || !text.endsWith(':')
  const setOff = /^(?:\t| [ \t])/.test(row.text.slice(row.textEnd, row.to))
  return setOff && !hasTrailingTags(next) && !/^\p{Ll}/u.test(textOf(next)) && !findGap(next)?.wide
}
