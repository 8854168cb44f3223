/**
 * Swaps the reflowed article for the file as Vim lays it out. Only one is in the page at a time,
 * since both have the tags as ids.
 */
import type { LayoutSource, LayoutTargets } from '#model'
import { loadData } from '../data.ts'
import { getPreference, onPreference, setPreference } from '../preferences.ts'
import { create, onKey } from './dom.ts'
import type { MakeLayout } from './layout.entry.ts'
import { articleChanged } from './outline.ts'
import { isInSight, readingTag } from './position.ts'
import { installScrollMemory, savedScroll } from './scroll-memory.ts'

const wantsVim = (): boolean => getPreference('layout') === 'vim'

export function installLayout(): void {
  const reflowed = document.querySelector<HTMLElement>('.help[data-page]')
  if (!reflowed) return
  let asInVim: HTMLElement | undefined

  async function vimArticle(source: HTMLElement): Promise<HTMLElement> {
    const [make, text, targets] = await Promise.all([
      loadData<MakeLayout>('assets/layout.js'),
      loadData<LayoutSource>(`data/layout/${source.dataset.page}.js`),
      loadData<LayoutTargets>('data/targets.js'),
    ])
    if (!asInVim) {
      const html = make(text, targets, source)
      const title = source.querySelector('h1')?.textContent ?? ''
      asInVim = create(
        'article',
        { className: 'help as-in-vim' },
        create('h1', { className: 'visually-hidden' }, title),
        create('div', { className: 'scroller', tabIndex: 0, innerHTML: html }),
      )
      asInVim.dataset.file = source.dataset.file
    }
    return asInVim
  }

  const update = async (isFirst = false): Promise<void> => {
    // If the data does not load, the reflowed text is better than none.
    const loaded = wantsVim() ? await vimArticle(reflowed).catch(() => reflowed) : reflowed
    const wanted = wantsVim() ? loaded : reflowed
    const shown = asInVim?.isConnected ? asInVim : reflowed
    reflowed.classList.add('settled')
    if (wanted === shown) return
    const restore = isFirst ? savedScroll() : keptPlace()
    shown.replaceWith(wanted)
    // Going to the fragment again makes its new element the `:target`.
    if (location.hash) location.replace(location.hash)
    restore()
    document.dispatchEvent(new Event(articleChanged))
  }

  void update(true)
  onPreference('layout', () => void update())
  onKey('v', () => setPreference('layout', wantsVim() ? 'reflow' : 'vim'))
  installScrollMemory()
}

/** Keeps the tag being read at its height in the window, and the focus on the switch. */
function keptPlace(): () => void {
  const focused = document.activeElement
  const tag = isInSight(document.querySelector('.page-tools')) ? undefined : readingTag()
  const top = tag?.getBoundingClientRect().top ?? 0
  const y = scrollY
  return () => {
    const again = tag && document.getElementById(tag.id)
    scrollTo(0, again ? scrollY + again.getBoundingClientRect().top - top : y)
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true })
  }
}
