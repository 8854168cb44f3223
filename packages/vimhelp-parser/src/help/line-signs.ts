/** What the end of one line and the start of the next show. `line-ends.ts` weighs these signs. */
import { countWords } from './count-words.ts'
import { columnAt, type Row, textOf } from './rows.ts'
import { advance } from './width.ts'

/** Help is wrapped at 78 columns; a word that would have ended before this one had room. */
export const fullWidth = 72

/** The width to which help is wrapped. */
export const textWidth = 78

/** "name: text", "name - text", "a) text": rows that come in series, one to a line. */
export const itemLike =
  /^(?!e\. g\.|i\. e\.)(?:[^\s:]{1,30}(?::| +(?:--?|=|:))|\(?[a-z\d]\)|[a-z]\.|o|\[\d+\]|[-=]?>)\s/

/** "Example: " or "With count: ", which after a sentence opens something new. */
export const label = /^(?:\p{Lu}\p{Ll}+(?: \p{L}+)?|[\u4e00-\u9fff]{1,4})[:：](?: |$)/u

export const lowerCaseStart = /^[("]?\p{Ll}+(?![\w(])/u

export const ideograph = /[\u3001\u3040-\u9fff\uff0c]/

const openEnded =
  /(?:,|\b(?:a|an|the|then|which|of|to|in|on|at|by|for|from|with|and|or|is|are|be|as|if|when|that|than|not|either|[sS]ee|[uU]se|e\.g\.|i\.e\.|cf\.|vs\.))$/

/** A sentence with a link or a remark behind it, as in "Pours it. |kettle|". */
const sourced = /[.!?。] {0,2}(?:\|\S+\|(?:[, ]+\|\S+\|)*|\([^()]*\))$/

export function isOpenEnded(row: Row): boolean {
  return openEnded.test(textOf(row).slice(-7))
}

export function startsInLowerCase(row: Row): boolean {
  return lowerCaseStart.test(textOf(row))
}

export function widthWithNextWord(row: Row, next: Row): number {
  // Chinese and Japanese break anywhere, but writers keep a few characters together.
  if (next.text.charCodeAt(next.from) >= 0x3000) return columnAt(row, row.textEnd) + 10
  const space = next.text.indexOf(' ', next.from)
  const wordEnd = space < 0 || space > next.textEnd ? next.textEnd : space
  return advance(columnAt(row, row.textEnd) + 1, next.text, next.from, wordEnd, row.tabstop)
}

/** Whether a line ends as a whole, and `next` does not pick up in lower case. */
export function isComplete(row: Row, next: Row): boolean {
  if (endsUnstopped(row, next)) return true
  const last = row.text[row.textEnd - 1]
  if (/^[\u30a1-\u30ff]/.test(textOf(next)) && columnAt(row, row.textEnd) > fullWidth + 3)
    return false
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
export function closesBracket(text: string, following: string): boolean {
  return /\s\([^()]*$/.test(text) && /^[^(]*\)/.test(following) && countWords(text, 3) === 3
}

/** Lines that open with the same word and go on in the same way: they are statements of one kind. */
export function areAlikeLines(row: Row, next: Row): boolean {
  const [text, following] = [textOf(row), textOf(next)]
  if (row.level !== next.level || text.slice(0, 5) !== following.slice(0, 5)) return false
  if (ideograph.test(text.charAt(0)))
    return columnAt(row, row.textEnd) < fullWidth - 4 && !text.endsWith('、')
  const words = following.split(' ')
  if (text.split(' ').filter((word, at) => word.length > 2 && word === words[at]).length > 3)
    return true
  return [text, following].every((line) => /^\p{Lu}\S+(?: \S+){0,2}(?::| ->) /u.test(line))
}

/** Both lines are a name and its address, and nothing else. */
export function areNamedAddresses(row: Row, next: Row): boolean {
  return [row, next].every((line) => /^(?:\S+ +){1,3}<?https?:\S+[^\s.,]$/.test(textOf(line)))
}

/** Whether a colon ends the line inside brackets or quotation marks, where it leads in to nothing. */
export function endsInsideAside(row: Row): boolean {
  const text = textOf(row).slice(-100)
  return /(?:[(（][^()（）]*|(?:^|\s)"[^"]*|\s:\w+)[:：]$/.test(text)
}
