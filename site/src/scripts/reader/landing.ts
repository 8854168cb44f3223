/** A tag may stand under several lines of signatures. This brings all of them clear of the header. */
import { headOf, landedOn, landingLine } from './position.ts'

export function installLanding(): void {
  land()
  addEventListener('load', land)
  addEventListener('hashchange', land)
}

function land(): void {
  const target = landedOn()
  const head = headOf(target)
  if (!(target instanceof HTMLElement) || !head) return
  const { top } = target.getBoundingClientRect()
  const margin = Number.parseFloat(getComputedStyle(target).scrollMarginTop)
  const needed = Math.min(top - head.getBoundingClientRect().top, innerHeight / 2)
  // Anywhere but on the landing spot, Back or a reload has put the reader where they had been.
  if (needed <= margin || Math.abs(top - margin - landingLine()) > 2) return
  target.style.scrollMarginTop = `${needed}px`
  target.scrollIntoView()
}
