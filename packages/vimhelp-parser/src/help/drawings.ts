/** Lines that are a part of a picture: boxes, arrows and letters made of signs. */
import { countWords } from './count-words.ts'
import { type Row, textOf } from './rows.ts'

/** Dashes or equals signs under a table's header, at any indent, in one piece or one a column. */
export function isTableRule(row: Row | undefined): boolean {
  if (row?.role !== 'text' || row.textEnd < row.to) return false
  return '-='.includes(row.text.charAt(row.from)) && /^[-=]{3,}(?:\s+[-=]+)*$/.test(textOf(row))
}

const wall = /^[|│┃║](?:.*\s)?[|│┃║]$|^[|│┃║]\s.*[|│┃║]$(?<!\s\|\S+\|)|^[|│]\s+[|+]/
const stroke = /\+--|--\+|^\+-\s|<-{3}|-{3}>|[-=_~*#^]{5}|[\u2500-\u259f]{2}/
/** Runs of one letter, as in "sssrrreee", that mark characters of the line above. */
const underlining = /^(?=[a-z]{6})(?:([a-z])\1{2,})+(?:\s|$)/
const pointers = /^[\s|^/\\_<>+v-]+$/

/** Whether signs carry the line. A description may quote some, so they must come before its words. */
export function isDrawing(row: Row): boolean {
  row.drawing ??= isMadeOfSigns(textOf(row).slice(0, 200))
  return row.drawing
}

function isMadeOfSigns(text: string): boolean {
  // A table of such characters has one in a cell.
  if (/^[|\u2500-\u259f]\t\S/.test(text) && !text.endsWith('|')) return false
  if (wall.test(text) && !/^\|[^\s|]+\|\s/.test(text)) return true
  if (underlining.test(text)) return true
  if (pointers.test(text)) return /[|^_/\\].*\s.*[|^_/\\]|--|__/.test(text) || text === '|'
  const at = text.replace(/"[^" ]{1,20}"|\*\S+\*/g, '').search(stroke)
  return at >= 0 && (countWords(text, 4) < 4 || countWords(text.slice(0, at), 1) === 0)
}

/** Whether rows form a picture in which bars are strokes: it has few letters, and no sentence. */
export function isArt(rows: Row[]): boolean {
  const text = rows.map((row) => textOf(row).slice(0, 200)).join('')
  const strokes = text.match(/[|_/\\()<>=#+-]/g)?.length ?? 0
  return rows.length > 1 && strokes > 2 * (text.match(/[\p{L}\d]/gu)?.length ?? 0)
}
