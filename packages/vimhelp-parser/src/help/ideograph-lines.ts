/** Why a line of Japanese or Chinese ends. It has no spaces, and may break within a word. */
import { areAlikeLines, fullWidth, ideograph, itemLike, label, textWidth } from './line-signs.ts'
import { columnAt, hasTrailingTags, type Row, textOf } from './rows.ts'
import { findGap, findListMarker, isDrawn } from './shapes.ts'

const kana = /[\u3041-\u30ff]/

/** Japanese breaks anywhere, so its lines are filled to the end. */
export function isMidIdeographs(row: Row, next: Row): boolean {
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

/** Chinese and Japanese may break anywhere, so a line that is not full was ended by choice. */
export function joinsIdeographs(row: Row, next: Row): boolean {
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
  const full = hasTrailingTags(row) ? fullWidth : Math.max(66, columnAt(next, next.textEnd))
  return end + word + 6 >= Math.min(fullWidth + 2, full) && !label.test(textOf(next))
}
