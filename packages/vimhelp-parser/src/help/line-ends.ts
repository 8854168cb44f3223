/**
 * Why a line ends. Two lines are joined only where the first was broken for lack of room, or
 * plainly in the middle of a sentence.
 */
import { countWords, isShouted } from './count-words.ts'
import { isSourceLine } from './patterns.ts'
import { columnAt, hasTrailingTags, type Row, textOf } from './rows.ts'
import {
  endsSentence,
  findGap,
  findListMarker,
  findNoteLabel,
  findWideGap,
  isAddress,
  isDrawn,
} from './shapes.ts'
import { advance } from './width.ts'

/** Help is wrapped at 78 columns; a word that would have ended before this one had room. */
export const fullWidth = 72
/** A line this long was not wrapped at all. */
const unwrappedWidth = 100

/** "name: text", "name - text", "a) text": rows that come in series, one to a line. */
const itemLike =
  /^(?!e\. g\.|i\. e\.)(?:[^\s:]{1,30}(?::| +(?:--?|=|:))|\(?[a-z\d]\)|[a-z]\.|o|\[\d+\]|[-=]?>)\s/
/** "Example: " or "With count: ", which after a sentence opens something new. */
const label = /^(?:\p{Lu}\p{Ll}+(?: \p{L}+)?|[\u4e00-\u9fff]{1,4})[:：](?: |$)/u
/** Words that have a capital only where a sentence starts, though the one before lacks its stop. */
const sentenceStart =
  /^(?:The|This|These|That|There|It|If|When|An|Any|All|You|Use|See|For|Also|Note|To|In|On|Only|Otherwise|Defaults?|Returns?|Can|Does|Same|By|With|But|Or|Should|Must) /u
/** What a generator left of a comment in the code. */
const annotation = /^@(?:param|returns?|field|type|see|usage|class)\b/
const lowerCaseStart = /^[("]?\p{Ll}+(?![\w(])/u
const ideograph = /[\u3001\u3040-\u9fff\uff0c]/
const kana = /[\u3041-\u30ff]/
const openEnded =
  /(?:,|\b(?:a|an|the|then|which|of|to|in|on|at|by|for|from|with|and|or|is|are|be|as|if|when|that|than|not|either|[sS]ee|[uU]se|e\.g\.|i\.e\.|cf\.|vs\.))$/

const abbreviated = /\b(?:etc|resp)\.$/

/** A sentence with a link or a remark behind it, as in "Pours it. |kettle|". */
const sourced = /[.!?。] {0,2}(?:\|\S+\|(?:[, ]+\|\S+\|)*|\([^()]*\))$/

/** Whether a line ends as a whole, and `next` does not pick up in lower case. */
function isComplete(row: Row, next: Row): boolean {
  if (endsUnstopped(row, next)) return true
  const last = row.text[row.textEnd - 1]
  if ((last !== '|' && last !== ')') || startsInLowerCase(next)) return false
  return (
    sourced.test(textOf(row).slice(-80)) && !/^(?:[がのをにはとやでへも]|\|)/.test(textOf(next))
  )
}

/** A line that ends in an address, a path or the like needs no stop: a sentence opens below it. */
function endsUnstopped(row: Row, next: Row): boolean {
  if (!/^\p{Lu}\p{Ll}* \p{Ll}/u.test(textOf(next)) || /^(?:Vim|Neovim|Nvim|I) /.test(textOf(next)))
    return false
  return /(?:\S\/\S*[^\s,]|(?:^|\s)#\d+)$/.test(textOf(row).slice(-100))
}

/** A bracket that one line of words opens and the next closes. */
function closesBracket(text: string, following: string): boolean {
  return /\s\([^()]*$/.test(text) && /^[^(]*\)/.test(following) && countWords(text, 4) === 4
}

/** Lines that open with the same word and go on in the same way: they are statements of one kind. */
function areAlikeLines(row: Row, next: Row): boolean {
  const [text, following] = [textOf(row), textOf(next)]
  if (row.level !== next.level || text.slice(0, 5) !== following.slice(0, 5)) return false
  if (ideograph.test(text.charAt(0)))
    return columnAt(row, row.textEnd) < fullWidth - 4 && !text.endsWith('、')
  return [text, following].every((line) => /^\p{Lu}\S+(?: \S+){0,2}(?::| ->) /u.test(line))
}

/** Both lines are a name and its address, and nothing else. */
function areNamedAddresses(row: Row, next: Row): boolean {
  return [row, next].every((line) => /^(?:\S+ +){1,3}<?https?:\S+[^\s.,]$/.test(textOf(line)))
}

/** Whether a colon ends the line inside brackets or quotation marks, where it leads in to nothing. */
function endsInsideAside(row: Row): boolean {
  const text = textOf(row).slice(-100)
  return /(?:[(（][^()（）]*|(?:^|\s)"[^"]*|\s:\w+)[:：]$/.test(text)
}

export function widthWithNextWord(row: Row, next: Row): number {
  // Chinese and Japanese break anywhere, but writers keep a few characters together.
  if (next.text.charCodeAt(next.from) >= 0x3000) return columnAt(row, row.textEnd) + 10
  const space = next.text.indexOf(' ', next.from)
  const wordEnd = space < 0 || space > next.textEnd ? next.textEnd : space
  return advance(columnAt(row, row.textEnd) + 1, next.text, next.from, wordEnd, row.tabstop)
}

/** Whether `row` stops in mid-sentence because the first word of `next` had no room. */
export function wasWrapped(row: Row, next: Row): boolean {
  const full = widthWithNextWord(row, next) > fullWidth + 2
  if (!full || endsSentence(row) || itemLike.test(textOf(next)) || isAddress(next)) return false
  if (areAlikeLines(row, next)) return false
  if (isOpenEnded(row) || startsInLowerCase(next)) return true
  return (
    !sentenceStart.test(textOf(next)) && !isComplete(row, next) && countWords(textOf(row), 1) === 1
  )
}

export function isOpenEnded(row: Row): boolean {
  return openEnded.test(textOf(row).slice(-7))
}

export function startsInLowerCase(row: Row): boolean {
  return lowerCaseStart.test(textOf(row))
}

const sentenceMiddle = /^\p{Ll}[\p{Ll}'’-]*[,.:;!?)]*(?:\s|$)/u

/**
 * Whether a full line of words stops in a sentence that `next` plainly carries on. That outweighs
 * an uneven indent, a stray pair of spaces, or a sign that elsewhere shows a table.
 */
export function isMidSentence(row: Row, next: Row | undefined): boolean {
  if (next?.role !== 'text' || next.line !== row.line + 1 || row.mark || next.mark) return false
  if (endsSentence(row) || row.textEnd > 2 * unwrappedWidth) return false
  if (widthWithNextWord(row, next) <= fullWidth) return false
  const [text, following] = [textOf(row), textOf(next)]
  if (ideograph.test(following.charAt(0)) || ideograph.test(text)) return isMidIdeographs(row, next)
  const goesOn = isOpenEnded(row) && !/[,.]$/.test(text) && !findGap(next)
  const isTail = /^\S+(?: \p{Ll}+){2,}\.\s+\|\S+\|$/u.test(following) && !findGap(row)
  if (!goesOn && !isTail && (!sentenceMiddle.test(following) || itemLike.test(following)))
    return false
  if (findListMarker(next) || (isDrawn(row) && isDrawn(next))) return false
  // A gap after the sentence's end, as before a link at the right, makes no row of the line.
  const gap = findWideGap(next)
  if (gap && (findWideGap(row) || !/\p{Ll}{2}[.!?]$/u.test(next.text.slice(next.from, gap.start))))
    return false
  if (isSourceLine(next)) return false
  return (
    countWords(text, 5) >= (row.left > 0 ? 1 : goesOn ? 3 : 5) && countWords(following, 1) === 1
  )
}

/** Japanese breaks anywhere, so its lines are filled to the end. */
function isMidIdeographs(row: Row, next: Row): boolean {
  const [text, following] = [textOf(row), textOf(next)]
  if (areAlikeLines(row, next)) return false
  if (!kana.test(text) || !kana.test(following) || findListMarker(next) || isDrawn(row))
    return false
  const gap = findGap(next)
  if (gap && next.text[gap.start - 1] !== '。') return false
  const isCut = /^[\u3041-\u309f、。]/.test(following) || /[、をにはがとのでて]$/.test(text)
  const end = columnAt(row, row.textEnd)
  const isLabel = label.test(following) && end < textWidth - 1
  if (!isCut && (isLabel || !ideograph.test(following.charAt(0)))) return false
  return isCut ? end >= fullWidth - 4 : end > fullWidth + 3 && ideograph.test(text.slice(-1))
}

/** The width to which help is wrapped. */
const textWidth = 78

/** A word of a sentence, as against a name, a command or a mark that may open an item. */
const plainStart = /^(?:\(?\p{Lu}(?:[\p{Ll}'’-]*|OTE|S-\w+)[, ]|[\u3040-\u9fff])/u

/**
 * A break after a sentence harms nothing, so it stays unless the next word could not have fitted
 * and is a plain one, in a line that runs on itself.
 */
function joinsSentences(row: Row, next: Row): boolean {
  const following = textOf(next)
  if (!plainStart.test(following) || label.test(following) || itemLike.test(following)) return false
  const end = columnAt(row, row.textEnd)
  if (findNoteLabel(next) || end >= unwrappedWidth || /[:：]$/.test(textOf(row))) return false
  if (endsSentence(next) || /^Throws /.test(following)) return false
  if (ideograph.test(following.charAt(0))) return end + 2 >= textWidth
  return widthWithNextWord(row, next) >= textWidth
}

/** Chinese and Japanese may break anywhere, so a line that is not full was ended by choice. */
function joinsIdeographs(row: Row, next: Row): boolean {
  if (
    itemLike.test(textOf(row)) &&
    itemLike.test(textOf(next)) &&
    !kana.test(textOf(next).charAt(0))
  )
    return false
  if (/[,，、をにはがとのでてやも]/.test(row.text.charAt(row.textEnd - 1))) return true
  if (/^[\u3041-\u309f、。]/.test(textOf(next)) && !/^[こそあどもまたすつい]/.test(textOf(next)))
    return true
  // "This" and "that" open a sentence, though the one before lacks its stop.
  if (/^[こそ][れのこ]/.test(textOf(next)) && columnAt(row, row.textEnd) < fullWidth + 2)
    return false
  if (textOf(next).startsWith('（')) return true
  if (/^[「{]/.test(textOf(next)) && /[」}]$/.test(textOf(row))) return false
  const word = Math.max(textOf(next).search(/[\s\u3000-\uffff]|$/), 0)
  const end = columnAt(row, row.textEnd)
  const full = hasTrailingTags(row) ? fullWidth : Math.max(60, columnAt(next, next.textEnd))
  return end + word + 6 >= Math.min(fullWidth + 2, full) && !label.test(textOf(next))
}

/** Whether `next` goes on with the text of `row`, their indents aside. In doubt it does not. */
export function runsOn(row: Row, next: Row, atMargin: boolean): boolean {
  const text = textOf(row)
  const following = textOf(next)
  const lowerCase = lowerCaseStart.test(following)
  if (following[0] === '@' && annotation.test(following)) return false
  if (lowerCase && isAddress(row) && !isAddress(next)) return true
  const width = widthWithNextWord(row, next)
  if (areNamedAddresses(row, next) || (!lowerCase && /\.$/.test(text) && findNoteLabel(next)))
    return false
  if (endsSentence(row)) {
    if (width > fullWidth && endsInsideAside(row)) return true
    if (!lowerCase || following[0] === '"') return joinsSentences(row, next)
    // A colon within a sentence, or an abbreviation, which is no reason to end a line early.
    const full = abbreviated.test(text.slice(-6)) ? fullWidth - 6 : fullWidth + 2
    return width > full && !itemLike.test(following) && !ideograph.test(following)
  }
  if (isComplete(row, next) || areAlikeLines(row, next)) return false
  if (closesBracket(text, following)) return true
  // Where all is in capitals, none shows that a sentence starts.
  if (!lowerCase && isShouted(text) && /^[("]?[A-Z]+\b[^a-z]*$/.test(following)) return true
  // A type or a value with the line to itself, above the sentence that explains it.
  if (
    /^`[^`]+`$|^=\S/.test(text) &&
    /^[\p{Lu}\p{Lo}]/u.test(following) &&
    countWords(text.replace(/`.*`/, ''), 2) < 2
  )
    return false
  if (ideograph.test(following.charAt(0)) || ideograph.test(text.slice(-1)))
    return joinsIdeographs(row, next)
  const unfinished = isOpenEnded(row)
  if (!unfinished && (sentenceStart.test(following) || label.test(following))) return false
  if (!unfinished && next.level <= row.level && itemLike.test(following) && itemLike.test(text))
    return false
  if (!unfinished && /^[-=]?> /.test(following)) return false
  // A word that parts two alternatives has its line to itself.
  if (following === 'or' && width <= fullWidth) return false
  const words = countWords(text, 3)
  if (width > fullWidth)
    return (
      words === 3 ||
      unfinished ||
      ((words > 0 || lowerCase) && (words + countWords(following, 3) >= 3 || endsSentence(next)))
    )
  if (words < 2 || itemLike.test(following) || text.endsWith(';')) return false
  const roomy = width < 55 && !hasTrailingTags(row)
  // Short lines that start with the same sign or the same word are rows of a list.
  if (text[0] === following[0] && /^[^\p{L}(]/u.test(text)) return false
  if (roomy && text.split(' ', 1)[0] === following.split(' ', 1)[0]) return false
  // A command that the line above introduces.
  if (/^:[a-z]{2}/.test(following) && !endsSentence(next)) return false
  if (unfinished) return words === 3 || lowerCase
  // The next line shows that this one had room.
  if (!hasTrailingTags(row) && width + 8 < Math.min(columnAt(next, next.textEnd), textWidth + 2))
    return lowerCase && row.level <= 1 && words === 3 && !roomy
  if (lowerCase) return roomy ? atMargin && (words === 3 || endsSentence(next)) : words === 3
  return (
    !roomy &&
    countWords(text, 5) === 5 &&
    /[a-z]$/.test(text) &&
    !/^\p{Lu}\p{Ll}+ /u.test(following)
  )
}
