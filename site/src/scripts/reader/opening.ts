/**
 * Opens a long page at a tag without first laying out all that is above it. While the root has the
 * class `seeking`, the text is not drawn, since the tag has not come yet. While it has `opening`, the
 * browser skips the sections and blocks that are out of sight. They are then laid out in idle time,
 * so that the page ends as any other: its height true, and all of it open to Ctrl-F.
 */
import { idOf } from './dom.ts'
import { lastIndexWhere } from './position.ts'

/** As in `opening.css`. */
const skippedBlocks = '.help[data-long] section > :not(header):not(section)'
/** How many blocks on each side of the tag are laid out at once, and how many in each idle turn. */
const blocksAround = 6
const blocksPerTurn = 120
/** The first frames after the load belong to the reader. */
const waitMs = 250

const { classList } = document.documentElement
const findTarget = (): HTMLElement | null => document.getElementById(idOf(location.hash))

/** For the script that blocks the page. */
export function startOpening(): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  // Back and a reload return to a height, which must be true from the start. Without scroll
  // anchoring, the text would move as the blocks above it grow.
  const isFresh = location.hash.length > 1 && navigation?.type === 'navigate'
  const needs = '(overflow-anchor: auto) and (contain-intrinsic-block-size: auto 1px)'
  if (!isFresh || !CSS.supports(needs) || !('requestIdleCallback' in window)) return
  classList.add('opening', 'seeking')
  seek()
  // This comes before the browser goes to the fragment, and before the other scripts.
  document.addEventListener('readystatechange', layOutFromTarget, { once: true })
}

/** On a slow line, the tag is shown as soon as it has come. */
function seek(): void {
  if (findTarget()) classList.remove('seeking')
  if (classList.contains('seeking')) requestAnimationFrame(seek)
}

function layOutFromTarget(): void {
  classList.remove('seeking')
  const blocks = [...document.querySelectorAll(skippedBlocks)]
  const target = findTarget()
  const finish = (): void => {
    blocks.length = 0
    classList.remove('opening')
  }
  const turn = (): void => {
    blocks.splice(-blocksPerTurn).forEach(layOut)
    if (blocks.length > 0) requestAnimationFrame(() => requestIdleCallback(turn))
    else finish()
  }
  if (!target || blocks.length <= blocksPerTurn) {
    finish()
    return
  }

  const isAfter = (block?: Element): boolean =>
    Boolean(block && target.compareDocumentPosition(block) & Node.DOCUMENT_POSITION_FOLLOWING)
  const at = lastIndexWhere(blocks, (block) => !isAfter(block)) + 1
  for (const near of [target, ...blocks.slice(Math.max(0, at - blocksAround), at + blocksAround)]) {
    layOut(near)
  }
  addEventListener('load', () => setTimeout(turn, waitMs))
  // These may save the scroll in the history, or measure the page.
  for (const type of ['pointerdown', 'keydown', 'beforeprint']) {
    addEventListener(type, finish, { capture: true, once: true })
  }
}

/** A block is skipped with any section that holds it. */
function layOut(element: Element): void {
  for (let at: Element | null = element; at?.matches('.help *'); at = at.parentElement) {
    at.classList.add('laid-out')
  }
}
