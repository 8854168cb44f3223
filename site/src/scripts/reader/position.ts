/** Where in a help page the reader is. */
import { idOf } from './dom.ts'

/** How far below the window's top a fragment lands. */
export function landingLine(): number {
  return Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop)
}

/** The index of the last of `elements`, in page order, that begins above `line`; else -1. */
export function lastAbove(elements: ArrayLike<Element | undefined>, line: number): number {
  let low = -1
  for (let high = elements.length - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2)
    if ((elements[middle]?.getBoundingClientRect().top ?? 0) <= line) low = middle
    else high = middle - 1
  }
  return low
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
