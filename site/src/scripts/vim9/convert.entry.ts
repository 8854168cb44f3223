/** The converter page: converts as the reader types, and says what changed or why not. */
import { type Conversion, convertToVim9, styleNotes } from '@vimhelp-site/vimscript'
import { markedOutput, noteItem, type Remark } from './convert-output.ts'

const typingPauseMs = 150
/** A long script can have a refusal on every line; the first ones are those to mend first. */
const mostRemarks = 50

function find<Found extends Element>(selector: string): Found {
  return document.querySelector(`.converter ${selector}`) as Found
}

const source = find<HTMLTextAreaElement>('textarea')
const snippet = find<HTMLInputElement>('[name=snippet]')

function convert(): void {
  const legacy = source.value
  const mode = snippet.checked ? 'snippet' : 'script'
  const result = legacy.trim() === '' ? undefined : convertToVim9(legacy, { mode })
  find('pre > code').replaceChildren(result?.ok ? markedOutput(legacy, result) : '')
  find('[role=status]').textContent = statusOf(result)
  const refusals = result?.ok === false ? result.refusals : []
  list(
    'refusals',
    refusals.map(({ reason, ...rest }) => ({ ...rest, text: reason })),
  )
  list('differences', firstOfEach(result?.ok ? result.notes : []))
  list(
    'style',
    firstOfEach(styleNotes(legacy)).map((note) => ({
      ...note,
      text: `${note.text} In Vim9 script: ${note.vim9}`,
    })),
  )
}

function statusOf(result: Conversion | undefined): string {
  if (!result) return 'Nothing to convert yet.'
  if (result.ok) return 'Converted.'
  const { length } = result.refusals
  return `Refused, for ${length === 1 ? 'one reason' : `${length} reasons`}.`
}

function firstOfEach<Note extends { id: string }>(notes: Note[]): Note[] {
  const seen = new Set<string>()
  return notes.filter(({ id }) => !seen.has(id) && seen.add(id))
}

function list(name: string, remarks: Remark[]): void {
  const items = remarks.slice(0, mostRemarks).map((remark) => noteItem(remark, selectLine))
  find(`[data-notes=${name}] ul`).replaceChildren(...items)
  find<HTMLElement>(`[data-notes=${name}]`).hidden = items.length === 0
}

function selectLine(line: number): void {
  const lines = source.value.split('\n')
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0)
  source.focus()
  source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0))
  source.scrollTop = ((line - 3) / lines.length) * source.scrollHeight
}

let timer: number | undefined
source.addEventListener('input', () => {
  clearTimeout(timer)
  timer = window.setTimeout(convert, typingPauseMs)
})
snippet.addEventListener('change', convert)
convert()
