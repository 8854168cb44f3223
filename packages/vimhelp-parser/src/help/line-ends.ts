/**
 * Why a line ends. Two lines are joined only where the first was broken for lack of room, or
 * plainly in the middle of a sentence.
 */
import { countWords, isShouted } from './count-words.ts'
import { isMidIdeographs, joinsIdeographs } from './ideograph-lines.ts'
import {
  areAlikeLines,
  areNamedAddresses,
  closesBracket,
  endsInsideAside,
  fullWidth,
  ideograph,
  isComplete,
  isOpenEnded,
  itemLike,
  label,
  lowerCaseStart,
  startsInLowerCase,
  textWidth,
  widthWithNextWord,
} from './line-signs.ts'
import { isSourceLine } from './patterns.ts'
import { columnAt, hasTrailingTags, type Row, textOf } from './rows.ts'
import {
  endsInColon,
  endsSentence,
  findGap,
  findListMarker,
  findNoteLabel,
  findWideGap,
  isAddress,
  isDrawn,
} from './shapes.ts'

/** A line this long was not wrapped at all. */
const unwrappedWidth = 100

/** Words that have a capital only where a sentence starts, though the one before lacks its stop. */
const sentenceStart =
  /^(?:The|This|These|That|There|It|If|When|An|Any|All|You|Use|See|For|Also|Note|To|In|On|Only|Otherwise|Defaults?|Returns?|Can|Does|Same|By|With|But|Or|Should|Must|First|Below|Here|Each|We|Please|Now|Once|After) /u
/** What a generator left of a comment in the code. */
const annotation = /^@(?:param|returns?|field|type|see|usage|class)\b/
/** A remark in braces or square brackets that has a line to itself. */
const remark = /^\{\w+:? [^{}]*\}$|^\[\w+ \w+ [^[\]]*\]$/
const abbreviated = /\b(?:etc|resp)\.$/

function isRemarkBelow(row: Row, next: Row): boolean {
  return remark.test(textOf(next)) && !isOpenEnded(row)
}

/** Whether `row` stops in mid-sentence because the first word of `next` had no room. */
export function wasWrapped(row: Row, next: Row): boolean {
  const full = widthWithNextWord(row, next) > fullWidth + 2
  if (!full || endsSentence(row) || itemLike.test(textOf(next)) || isAddress(next)) return false
  if (areAlikeLines(row, next) || isRemarkBelow(row, next)) return false
  if (isOpenEnded(row) || startsInLowerCase(next)) return true
  return (
    !sentenceStart.test(textOf(next)) && !isComplete(row, next) && countWords(textOf(row), 1) === 1
  )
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
  if (findNoteLabel(next) || end >= unwrappedWidth || endsInColon(row)) return false
  if (endsSentence(next) || /^Throws /.test(following)) return false
  if (ideograph.test(following.charAt(0))) return end + 2 >= textWidth
  return widthWithNextWord(row, next) >= textWidth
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
    if (text.endsWith('.') && /^(?:if|when) /.test(following)) return false
    return width > full && !itemLike.test(following) && !ideograph.test(following)
  }
  if (isComplete(row, next) || areAlikeLines(row, next)) return false
  if (closesBracket(text, following)) return true
  if (isRemarkBelow(row, next)) return false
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
  // In a sentence that is nearly full, a word before a colon is no label.
  if (
    /^\p{Ll}+: /u.test(following) &&
    width > 64 &&
    countWords(text, 6) === 6 &&
    !text.includes(':')
  )
    return true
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
