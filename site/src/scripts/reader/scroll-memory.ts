/**
 * Keeps the scroll in each history entry, for the two cases where Back would lose it: Vim's layout
 * loads after the browser has restored the scroll, and Chromium returns to the fragment that a page
 * was opened on rather than to where the reader had read on.
 */
interface Saved {
  scrollY: number
  /** The page's height then. At another, as in another layout, the scroll means nothing. */
  height: number
}

/** Safari refuses more than a hundred changes of history in thirty seconds. */
const saveAfterMs = 300

export function installScrollMemory(): void {
  let timer = 0
  const save = (): void => {
    const saved: Saved = { scrollY, height: document.documentElement.scrollHeight }
    history.replaceState({ ...history.state, ...saved }, '')
  }
  addEventListener('click', save, { capture: true })
  addEventListener('scroll', () => {
    clearTimeout(timer)
    timer = window.setTimeout(save, saveAfterMs)
  })
  addEventListener('popstate', () => requestAnimationFrame(savedScroll()))
}

/** Reads the current history entry now, and gives a function that returns to its place. */
export function savedScroll(): () => void {
  const saved = history.state as Saved | null
  return () => {
    if (saved?.height === document.documentElement.scrollHeight) scrollTo(0, saved.scrollY)
  }
}
