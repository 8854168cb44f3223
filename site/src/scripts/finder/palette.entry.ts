/** The palette: `:help` as you type, with the full text beneath. `open.ts` loads it on demand. */
import { siteRoot } from '../data.ts'
import { goTo } from '../query.ts'
import { answer, findTags, remarkOn } from './answer.ts'
import type { OpenPalette } from './open.ts'
import { PaletteList } from './palette-list.ts'
import { pause } from './pause.ts'
import type { Result } from './result.ts'
import {
  element,
  fillExcerpt,
  resultLink,
  searchFailed,
  searchUrl,
  textSearchFailed,
} from './result-link.ts'
import { loadTagSearch } from './tag-search.ts'
import { withExcerpt } from './text-search.ts'

const tagRows = 6
const rows = 8
const fewestTextRows = 4
/** The full text waits for a pause in the typing; tags never wait. */
const pauseMs = 200
const groups = { tags: 'Tags', text: 'Full text', all: 'More' }

const input = element('input', {
  type: 'text',
  role: 'combobox',
  placeholder: 'A tag, a key or a question',
  autocomplete: 'off',
  autocapitalize: 'off',
  autocorrect: 'off',
  spellcheck: 'false',
  enterkeyhint: 'go',
  'aria-label': 'Search the help',
  'aria-autocomplete': 'list',
  'aria-expanded': 'false',
})
const list = new PaletteList(input, Object.values(groups))
const status = element('p', { class: 'palette-status', role: 'status' })
const close = element('button', { class: 'button', type: 'button' }, 'Close')
const hint = (keys: string[], text: string): HTMLElement =>
  element('span', {}, ...keys.map((key) => element('kbd', {}, key)), ` ${text}`)
const dialog = element(
  'dialog',
  { class: 'palette', lang: 'en', 'aria-label': 'Search' },
  element(
    'div',
    { class: 'palette-field' },
    element('span', { 'aria-hidden': 'true' }, ':help'),
    input,
    close,
  ),
  status,
  list.element,
  element(
    'p',
    { class: 'palette-keys' },
    hint(['↑', '↓'], 'choose'),
    hint(['Enter'], 'open'),
    hint(['Shift', 'Enter'], 'all results'),
    hint(['Esc'], 'close'),
  ),
)

/** Counts the queries, so that a slow answer to an old one is dropped. */
let latest = 0
/** Settles once the first row is the one that Enter should open. */
let firstRow: Promise<unknown> = Promise.resolve()

function update(): void {
  const turn = ++latest
  const query = input.value.trim()
  list.restart()
  setBusy(query !== '')
  if (query === '') {
    for (const group of Object.values(groups)) list.show(group, [])
    say("Try ctrl-w, 'tabstop', i^n, or “join two lines”.", true)
    return
  }
  // The last message was about an earlier query.
  say('Searching…', list.isEmpty(groups.tags, groups.text))
  const tags = showTags(query, turn)
  const text = tags.then((found) => found && showText(query, found, turn))
  firstRow = tags.then((found) => (found?.results.length ? undefined : text))
  void text.then(() => turn === latest && setBusy(false))
}

function setBusy(isBusy: boolean): void {
  list.element.ariaBusy = String(isBusy)
  dialog.classList.toggle('palette-busy', isBusy)
}

interface ShownTags {
  results: Result[]
  links: HTMLAnchorElement[]
}

async function showTags(query: string, turn: number): Promise<ShownTags | undefined> {
  const results = await findTags(query, tagRows).catch(() => undefined)
  if (turn !== latest) return undefined
  const links = results?.map(resultLink) ?? []
  list.show(groups.tags, links)
  if (!results) {
    say(searchFailed, true)
    return undefined
  }
  const href = siteRoot() + searchUrl(query)
  list.show(groups.all, [element('a', { class: 'result', href }, `All results for “${query}”`)])
  say('Searching…', list.isEmpty(groups.tags, groups.text))
  return { results, links }
}

async function showText(query: string, tags: ShownTags, turn: number): Promise<void> {
  await pause(pauseMs)
  if (turn !== latest) return
  try {
    const found = await answer(query, tags.results, {
      mostTags: tagRows,
      countLeading: () => tagRows,
    })
    // The reader has typed on, so the text of these results is not worth loading.
    if (turn !== latest) return
    const [results, described] = await Promise.all([
      found.text.next(Math.max(fewestTextRows, rows - found.tags.length)),
      Promise.all(found.tags.map((result) => withExcerpt(result, found.query))),
    ])
    if (turn !== latest) return
    if (tags.links.length === 0) list.show(groups.tags, described.map(resultLink))
    described.forEach((result, at) => {
      const link = tags.links[at]
      if (link) fillExcerpt(link, result)
    })
    list.show(groups.text, results.map(resultLink))
    const count = described.length + results.length
    const remark = count === 0 ? `No help for “${query}”.` : remarkOn(query, found)
    if (count === 0) list.show(groups.all, [])
    say(remark ?? `${count} shown.`, remark !== undefined)
  } catch {
    if (turn !== latest) return
    list.show(groups.text, [])
    say(textSearchFailed, true)
  }
}

/** The page's entry in the history keeps the query, so that it is there again after Back. */
function keepQuery(): void {
  history.replaceState({ ...history.state, paletteQuery: input.value }, '')
}

/** A screen reader hears every message; the eye needs only those that stand in for results. */
function say(message: string, isVisible: boolean): void {
  status.textContent = message
  status.classList.toggle('visually-hidden', !isVisible)
}

async function submit(): Promise<void> {
  const turn = latest
  if (!list.hasMoved) await firstRow
  if (turn === latest && dialog.open) list.selected?.click()
}

/** Vim's keys for a pop-up menu work too, as far as the browser lets them through. */
const controlSteps: Record<string, number> = { n: 1, j: 1, p: -1, k: -1 }
const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 }

input.addEventListener('input', update)
input.addEventListener('keydown', (event) => {
  if (event.isComposing) return
  const step = (event.ctrlKey && !event.altKey ? controlSteps : steps)[event.key]
  if (step) list.move(step)
  else if (event.key !== 'Enter') return
  else if (event.shiftKey) {
    keepQuery()
    goTo(siteRoot() + searchUrl(input.value.trim()))
  } else void submit()
  event.preventDefault()
})
dialog.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
  // A link within the page loads nothing, so the palette must get out of its way.
  const isLink = target instanceof Element && target.closest('a') && !ctrlKey && !metaKey
  if (isLink) keepQuery()
  if (target === dialog || target === close || isLink) dialog.close()
})

const open: OpenPalette = (typed, shouldSubmit) => {
  if (!dialog.isConnected) document.body.append(dialog)
  input.value = typed || (history.state?.paletteQuery ?? '')
  dialog.showModal()
  // Typing replaces a query that was kept.
  if (!typed) input.select()
  // A failure is reported when the first query needs the tags.
  loadTagSearch().catch(() => {})
  update()
  if (shouldSubmit) void submit()
}

window.vimhelpPalette = open
