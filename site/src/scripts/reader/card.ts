/** Places a floating card: a link's preview, or the list of what links here. */
const gap = 6
const margin = 8

/** Under `anchor`, or above it where there is more room, and always inside the text's column. */
export function placeCard(card: HTMLElement, anchor: Element): void {
  const lines = [...anchor.getClientRects()]
  const [first, last] = [lines[0], lines.at(-1)]
  if (!first || !last) return
  const { clientWidth, clientHeight } = document.documentElement
  const { offsetWidth, offsetHeight } = card
  const roomBelow = clientHeight - last.bottom
  const isAbove = roomBelow < offsetHeight + gap + margin && first.top > roomBelow
  const top = isAbove ? first.top - gap - offsetHeight : last.bottom + gap
  const right = Math.min(
    anchor.closest('.sheet')?.getBoundingClientRect().right ?? Infinity,
    clientWidth,
  )
  const left = Math.min((isAbove ? first : last).left, right - offsetWidth - margin)
  card.style.top = `${scrollY + top}px`
  card.style.left = `${scrollX + Math.max(margin, left)}px`
}
