/** Finds the headings of a file and ranks them; `sections.ts` nests what lies between. */

import { countWords } from './count-words.ts'
import { findTaggedHead } from './entries.ts'
import {
  findHead,
  isField,
  isLoneName,
  isMarkedName,
  namesSetting,
  namingTags,
} from './entry-head.ts'
import { hashes } from './labels.ts'
import { numberedTitles } from './numbered-titles.ts'
import { columnAt, hasTrailingTags, type Row, textOf } from './rows.ts'
import { skipRole } from './scope.ts'
import {
  endsSentence,
  findGap,
  findNoteLabel,
  isDrawn,
  listingEnd,
  looksLikeCode,
  parameterLabel,
  ruleOf,
} from './shapes.ts'
import {
  isHeadline,
  isNamedTopic,
  isPartLabel,
  isSetOff,
  isTitle,
  isWholeSection,
  longestTitle,
  numbering,
  withoutFalseTag,
} from './titles.ts'
import { topicTitles } from './topics.ts'

/** A heading ends every open section of its own rank or a later one. */
const ranks = { '=': 1, '-': 2, numbered: 3, headline: 4, minor: 5 } as const

export interface FoundHeading {
  rank: number
  /** The rows that the heading takes, with its rules and the tags above it. */
  start: number
  end: number
  /** The index of the row with the title. */
  title: number
  /** Set if the title is a signature: what follows is an entry, not a section. */
  isEntry?: true
}

export function findHeadings(rows: Row[], from: number): FoundHeading[] {
  const found: FoundHeading[] = []
  let floor = from
  let chapter: string | undefined
  let isBelowMarked = false
  let inEntry = false
  const numbered = numberedTitles(rows, from)
  const topics = topicTitles(rows, from)
  for (let at = from; at < rows.length; at++) {
    const row = rows[at] as Row
    if (row.role !== 'example' && row.text.endsWith('*'))
      inEntry = namingTags(row).some(namesSetting) || (inEntry && namingTags(row).length === 0)
    if (row.role !== 'text' || row.indent > 1) continue
    // "Default:" below the name of a setting is the label of a part of it.
    if (inEntry && isPartLabel(rows, at)) continue
    const listing = listingEnd(rows, at)
    if (listing >= 0) {
      at = listing - 1
      continue
    }
    // Up to the next rule, what looks like a heading in an entry is the label of a part of it.
    if (found.at(-1)?.isEntry && !ruleOf(row)) continue
    const heading = ruleOf(row)
      ? (ruledEntry(rows, at) ?? belowRule(rows, at) ?? taggedRule(rows, at))
      : (numberedOrAlone(rows, at, floor, numbered.get(at)) ??
        (topics.has(at) && !numbered.has(at)
          ? { rank: ranks.minor, start: at, end: at + 1, title: at }
          : undefined))
    if (!heading) continue
    const [, major, minor] = /^(\d+)\.(\d)?/.exec(textOf(rows[heading.title] as Row)) ?? []
    // "2.1" lies within "2.", even below a rule of the same kind.
    if (heading.rank === ranks['='] && minor && major === chapter) heading.rank = ranks['-']
    else if (heading.rank === ranks['=']) chapter = minor ? undefined : major
    // Generators from Markdown give capitals a tag, then a `~`, and at the next level neither.
    if (heading.rank === ranks.headline && isBelowMarked && !row.text.endsWith('*'))
      heading.rank = ranks.minor + 1
    else isBelowMarked = heading.rank === ranks.minor && row.mark === '~' && isHeadline(row)
    inEntry = false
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
  if (first === end || (end < start && isLoneName(rows[first] as Row))) return start
  return end === start || (first > floor + 1 && rows[first - 1]?.role === 'blank') ? first : start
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
  if (!apart && title > at + 1 && rows[title]?.role === 'blank' && isMarkedTitle(rows[title + 1]))
    title++
  const row = withoutFalseTag(rows[title])
  if (!isTitle(row) || isDrawn(row) || /^[-*+] /.test(textOf(row))) return undefined
  // "Default: 0" below the tag of a setting is no title, but a part of its entry.
  if (isFieldOf(rows, title)) return undefined
  if (title > at + 1 && labelsFields(rows, title)) return undefined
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
  if (
    !marked &&
    (findNoteLabel(row) ||
      (named && /^\D.* .* .*[.:,]$/.test(textOf(row)) && textOf(row)[0] !== '*'))
  )
    return undefined
  // A rule that carries the tags needs no title, so text that goes on below is none.
  if (hasTrailingTags(rule) && !marked && !underlined && next?.role === 'text') return undefined
  if (sign === '-' && !underlined && opensEntry(row, next)) return undefined
  // mini.doc puts the name of a class on the line below the word.
  const isNamedBelow = next?.role === 'text' && row.mark === '~' && /^\{\S+\}$/.test(textOf(next))
  return { rank: ranks[sign], start: at, end: title + (underlined || isNamedBelow ? 2 : 1), title }
}

/** A rule with tags behind or below it and no title: the tags are the title. */
function taggedRule(rows: Row[], at: number): FoundHeading | undefined {
  const rule = rows[at] as Row
  const rank = ranks[ruleOf(rule) ?? '=']
  if (rows[at - 1]?.role === 'text') return undefined
  if (hasTrailingTags(rule)) return { rank, start: at, end: at + 1, title: at }
  const end = skipRole(rows, at + 1, 'tags')
  const text = rows[rank === ranks['='] ? skipRole(rows, end, 'blank') : end]
  const opensProse = text?.role === 'text' && text.indent <= 1 && !findHead(rows, at + 1)
  return end > at + 1 && opensProse ? { rank, start: at, end, title: at + 1 } : undefined
}

/** As mini.doc writes one: a rule, tags, and a centred name in backticks with its arguments. */
function ruledEntry(rows: Row[], at: number): FoundHeading | undefined {
  const title = skipRole(rows, at + 1, 'tags')
  const row = rows[title]
  if (title === at + 1 || row?.role !== 'text' || !/^`[^`]+`(?:\(.*\))?$/.test(textOf(row)))
    return undefined
  return { rank: ranks['-'], start: at, end: title + 1, title, isEntry: true }
}

function numberedOrAlone(
  rows: Row[],
  at: number,
  floor: number,
  titleEnd: number | undefined,
): FoundHeading | undefined {
  if (titleEnd === undefined) return standingAlone(rows, at, floor)
  const row = rows[at] as Row
  const dotted = /^\d+\.\w/.test(textOf(row))
  if (titleEnd < 0) return dotted ? standingAlone(rows, at, floor) : undefined
  return { rank: dotted ? ranks.numbered : ranks.minor, start: at, end: titleEnd, title: at }
}

function opensEntry(row: Row, next: Row | undefined): boolean {
  return looksLikeCode(textOf(row)) && next?.role === 'text' && next.indent > row.indent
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
  if (!rank || !isTitle(withoutFalseTag(row))) return undefined
  if (rank === ranks.headline && isWholeSection(rows, at, floor)) return undefined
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
  // A sentence or a remark is the last line of the text that the rule closes.
  if ((endsSentence(row) || /^\(.*\)$/.test(textOf(row))) && !hasTrailingTags(row)) return false
  // A rule that does not cross the page opens no section.
  if (rule.textEnd < 50 && below?.role === 'text' && !hasTrailingTags(below)) return true
  if (below?.role === 'tags') return hasTrailingTags(row) || !isTitle(rows[at + 3])
  if (!isTitle(below)) return true
  if (/^\d+\. /.test(textOf(below)) && !hasTrailingTags(row)) return false
  return !hasTrailingTags(below) && !isHeadline(below) && (hasTrailingTags(row) || isHeadline(row))
}

function rankOf(rows: Row[], at: number, apart: boolean): number | undefined {
  const row = withoutFalseTag(rows[at] as Row)
  const next = rows[at + 1]
  if (row.textEnd - row.from > longestTitle) return undefined
  const text = textOf(row)
  const numbered = /^\d+\.\d[\d.]*\s/.test(text)
  if (row.mark === '~') {
    // Several such lines are a drawing or a screen; one straight after an example is its output.
    const isOutput = row.closes || (!apart && rows[at - 1]?.role === 'example')
    if (isOutput || next?.mark === '~' || /^[EW]\d+:|^[|+]-/.test(text)) return undefined
    if (labelsFields(rows, at)) return undefined
    // Where the entries' text is set in by one column, so are the labels of their parts.
    if (row.indent === 1 && text.endsWith(':')) return undefined
    if (/^See also$/i.test(text) && next?.role === 'text') return undefined
    if (isMarkedName(text, tagsAbove(rows, at)) || isFieldOf(rows, at)) return undefined
    const level = hashes.exec(text)?.[0].trimEnd().length ?? 1
    return numbered ? ranks.numbered : ranks.minor + level - 1
  }
  if (!apart || isFieldOf(rows, at)) return undefined
  const tagged = hasTrailingTags(row) || rows[at - 1]?.role === 'tags' || row !== rows[at]
  const hangs = next?.role === 'text' && next.indent > row.indent + 1
  const followed = next?.role === 'text' && !hangs
  if (isHeadline(row)) {
    const isTerm = hangs && tagged && !text.includes(' ')
    const isShouting = followed && !hasTrailingTags(row) && (text.length > 50 || isHeadline(next))
    // Capitals such as `I( I)` are keys.
    const areKeys =
      hasTrailingTags(row) &&
      !/\p{Lu}{3}|\P{ASCII}/u.test(text) &&
      next?.role === 'text' &&
      hasTrailingTags(next)
    if (isTerm || isShouting || areKeys) return undefined
    return numbered ? ranks.numbered : ranks.headline
  }
  if (numbered && hasTrailingTags(row) && next?.role !== 'text') return ranks.numbered
  if (numbered && !hangs && !endsSentence(row) && (hasTrailingTags(row) || (tagged && !followed)))
    return ranks.numbered
  if (numbered && next?.role === 'blank' && /^[\d.]+ +\p{Lu}.{3,66}[^.,:;]$/u.test(text))
    return ranks.numbered
  const isStarred =
    /^[☆★■□◆◇●○][^\s].{0,40}$/u.test(text) &&
    !/[^.][.。]$/.test(text) &&
    rows[at + 1]?.role !== 'text'
  if (isStarred || isSetOff(rows, at)) return ranks.minor
  // A class is an entry, whose fields are set in below it.
  const below = rows[at + 2]
  if (below?.role === 'text' && below.level > 1 && parameterLabel.test(textOf(below)))
    return undefined
  if (!tagged || hangs || !isNamedTopic(row, next)) return undefined
  // A name above text that is set in is an entry's.
  return /^\p{Ll}/u.test(text) && findTaggedHead(rows, at) ? undefined : ranks.minor
}

function isMarkedTitle(row: Row | undefined): boolean {
  return (
    row?.role === 'text' &&
    row.indent <= 1 &&
    !hasTrailingTags(row) &&
    (row.mark === '~' || isHeadline(row))
  )
}

function labelsFields(rows: Row[], at: number): boolean {
  return parameterLabel.test(textOf(rows[at] as Row)) && /^[{`]/.test(rows[at + 1]?.text ?? '')
}

function isFieldOf(rows: Row[], at: number): boolean {
  return (
    (isField(rows[at] as Row) || /^(?:Default|Type|Values?):$/.test(textOf(rows[at] as Row))) &&
    tagsAbove(rows, at).some(namesSetting)
  )
}

function tagsAbove(rows: Row[], at: number): string[] {
  return rows[at - 1]?.role === 'tags' ? namingTags(rows[at - 1] as Row) : []
}
