/**
 * The one set of keys for every list: hunks, changes, search results, pairs. A page marks its
 * items with `data-step`. `]c` and `[c` are Vim's own; a capital goes to the end, and `f` to the
 * neighbouring file, as in vim-unimpaired.
 */

type Direction = 1 | -1

const brackets: Record<string, Direction> = { ']': 1, '[': -1 }
const actions: Record<string, (direction: Direction) => void> = {
  c: (direction) => visit(neighbour(items(), direction)),
  C: (direction) => visit(direction > 0 ? items().pop() : items()[0]),
  f: (direction) =>
    document.querySelector<HTMLElement>(`a[rel~=${direction > 0 ? 'next' : 'prev'}]`)?.click(),
}

/** Folded items count, since stepping opens them; those that a filter hides do not. */
function items(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('[data-step]')].filter(
    (item) => standIn(item).getClientRects().length > 0,
  )
}

/** What takes the item's place on the screen. */
function standIn(item: HTMLElement): Element {
  return item.parentElement?.closest('details:not([open])') ?? item
}

/** Goes on from the focused item while it is in sight, else from where the reader has scrolled. */
function neighbour(list: HTMLElement[], direction: Direction): HTMLElement | undefined {
  const box = (item: HTMLElement): DOMRect => standIn(item).getBoundingClientRect()
  const current = list.findIndex((item) => item.contains(document.activeElement))
  const focused = list[current]
  if (focused && box(focused).bottom > 0 && box(focused).top < innerHeight) {
    return list[current + direction]
  }
  return direction > 0
    ? list.find((item) => box(item).top >= 0)
    : list.reverse().find((item) => box(item).top < 0)
}

function visit(item: HTMLElement | undefined): void {
  if (!item) return
  const fold = item.parentElement?.closest('details')
  if (fold) fold.open = true
  // A row stands for its link, so that Enter follows it.
  const link = item.matches('li, tr') ? item.querySelector<HTMLElement>('a[href]') : null
  if (!link && item.tabIndex < 0) item.tabIndex = -1
  ;(link ?? item).focus({ preventScroll: true })
  item.scrollIntoView({ block: link ? 'nearest' : 'start' })
}

function isTyping(event: KeyboardEvent): boolean {
  const field = 'input:not([type=radio]):not([type=checkbox]), textarea, select, dialog'
  // Many layouts type a bracket with AltGr or Option, which arrive as Ctrl+Alt and as Alt.
  const shortcut = event.metaKey || (event.ctrlKey && !event.altKey)
  return shortcut || (event.target instanceof Element && event.target.closest(field) !== null)
}

let pending: Direction | undefined

addEventListener(
  'keydown',
  (event) => {
    if (['Shift', 'AltGraph', 'Alt', 'Control'].includes(event.key)) return
    const direction = pending
    pending = undefined
    if (isTyping(event) || document.documentElement.dataset.keys === 'off') return
    const action = actions[event.key]
    if (direction && action) {
      event.preventDefault()
      event.stopPropagation()
      action(direction)
    } else pending = brackets[event.key]
  },
  // The second key of a pair must not also act as a key of its own.
  { capture: true },
)

export {}
