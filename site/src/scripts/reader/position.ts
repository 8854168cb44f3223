/** Where in a help page the reader is. */
import { idOf } from './dom.ts'

/** How far below the window's top a fragment lands. */
export function landingLine(): number {
  return Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop)
}

/** By halving: `holds` must be true of the first items, and of none after them. -1 if of none. */
export function lastIndexWhere<Item>(
  items: ArrayLike<Item>,
  holds: (item: Item | undefined) => boolean,
): number {
  let low = -1
  for (let high = items.length - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2)
    if (holds(items[middle])) low = middle
    else high = middle - 1
  }
  return low
}

/** The index of the last of `elements`, in page order, that begins above `line`; else -1. */
export function lastAbove(elements: ArrayLike<Element | undefined>, line: number): number {
  return lastIndexWhere(elements, (element) => (element ? roughTop(element) : 0) <= line)
}

/** To measure inside what an opening page skips would lay that out, so there its own top must do. */
function roughTop(element: Element): number {
  let box = element
  while (box.parentElement?.closest('.opening') && isSkipped(box)) box = box.parentElement
  return box.getBoundingClientRect().top
}

function isSkipped(element: Element): boolean {
  return element.checkVisibility?.({ contentVisibilityAuto: true }) === false
}

export function isInSight(element: Element | null | undefined): element is Element {
  const top = element?.getBoundingClientRect().top ?? -1
  return top > 0 && top < innerHeight
}

/** The heading or signatures that a tag stands beside; any other element stands for itself. */
export function headOf(element: Element | null | undefined): Element | undefined {
  return element?.closest('.help header, .help dt') ?? element ?? undefined
}

/** The element that the address names, while it is in sight. */
export function landedOn(): Element | undefined {
  const target = document.getElementById(idOf(location.hash))
  return isInSight(target) ? target : undefined
}

/** The tag being read: the one that the reader came to, else the last one they have passed. */
export function readingTag(): Element | undefined {
  const target = landedOn()
  if (target?.matches('.tag')) return target
  const tags = document.querySelectorAll('.help .tag[id]')
  return tags[Math.max(0, lastAbove(tags, landingLine() + 40))]
}
