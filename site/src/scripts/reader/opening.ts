/**
 * Opens a long page at a tag without first laying out all that is above it. While the root has the class
 * `opening`, the browser skips the blocks that are out of sight. They are then laid out in idle
 * time, so that the page ends as any other: its height true, and all of it open to Ctrl-F.
 */
import { idOf } from './dom.ts'

/** As in `help.css`. */
const skipped = '.help[data-long] section > :not(header):not(section)'
/** How many blocks on each side of the tag are laid out at once, and how many in each idle turn. */
const blocksAround = 6
const blocksPerTurn = 120
/** The first frames after the load belong to the reader. */
const waitMs = 250

/** For the script that blocks the page. */
export function startOpening(): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  // Back and a reload return to a height, which must be true from the start. Without scroll
  // anchoring, the text would move as the blocks above it grow.
  const isFresh = location.hash.length > 1 && navigation?.type === 'navigate'
  const needs = '(overflow-anchor: auto) and (contain-intrinsic-block-size: auto 1px)'
  if (isFresh && CSS.supports(needs) && 'requestIdleCallback' in window) {
    document.documentElement.classList.add('opening')
  }
}

export function installOpening(): void {
  const { classList } = document.documentElement
  if (!classList.contains('opening')) return
  const blocks = [...document.querySelectorAll(skipped)]
  const target = document.getElementById(idOf(location.hash))
  const isAfter = (block: Element): boolean =>
    target !== null &&
    Boolean(target.compareDocumentPosition(block) & Node.DOCUMENT_POSITION_FOLLOWING)
  const next = blocks.findIndex(isAfter)
  const at = next < 0 ? blocks.length : next
  const show = (some: Element[]): void => {
    for (const block of some) block.classList.add('laid-out')
  }
  const finish = (): void => {
    blocks.length = 0
    classList.remove('opening')
  }
  const turn = (): void => {
    show(blocks.splice(-blocksPerTurn))
    if (blocks.length > 0) requestAnimationFrame(() => requestIdleCallback(turn))
    else finish()
  }

  if (!target || blocks.length <= blocksPerTurn) finish()
  show(blocks.slice(Math.max(0, at - blocksAround), at + blocksAround))
  addEventListener('load', () => setTimeout(turn, waitMs))
  // These may save the scroll in the history, or measure the page.
  for (const type of ['pointerdown', 'keydown', 'beforeprint']) {
    addEventListener(type, finish, { capture: true, once: true })
  }
}
