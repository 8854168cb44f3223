/** Shows the signature and first lines of a link's target, on hover and on keyboard focus. */
import type { Preview, PreviewBlock } from '#model'
import { loadData, siteRoot } from '../data.ts'
import { placeCard } from './card.ts'
import { closest, create, idOf } from './dom.ts'

const previewed = ':is(.help, .columns, pre, [data-previews]) a[href*="#"]:not(.tag, .since)'
const showAfterMs = 300
/** Long enough for the pointer to cross from the link to the card. */
const hideAfterMs = 150

export function installPreviews(): void {
  const card = create('div', { className: 'card preview', id: '**preview', role: 'tooltip' })
  let current: HTMLAnchorElement | null = null
  let timer = 0

  function hide(): void {
    clearTimeout(timer)
    current?.removeAttribute('aria-describedby')
    current = null
    card.remove()
  }

  async function show(link: HTMLAnchorElement): Promise<void> {
    hide()
    current = link
    const file = helpFileOf(link)
    if (!file) return
    const previews = await loadData<Preview[]>(`data/previews/${file}.js`).catch(() => [])
    const preview = previews.find(({ tags }) => tags.includes(idOf(link.hash)))
    if (!preview || current !== link) return
    card.replaceChildren(
      create('small', {}, decodeURIComponent(file)),
      ...[preview.title, ...preview.blocks].map(blockOf),
    )
    document.querySelector('main')?.append(card)
    placeCard(card, link)
    link.setAttribute('aria-describedby', card.id)
  }

  function turnTo(link: HTMLAnchorElement | null): void {
    clearTimeout(timer)
    if (link === current) return
    timer = link ? window.setTimeout(show, showAfterMs, link) : window.setTimeout(hide, hideAfterMs)
  }

  document.addEventListener('pointerover', (event) => {
    if (event.pointerType === 'touch') return
    turnTo(closest(event, '.preview') ? current : closest(event, previewed))
  })
  document.addEventListener('focusin', (event) =>
    turnTo(closest(event, `${previewed}:focus-visible`)),
  )
  document.addEventListener('focusout', ({ target }) => target === current && turnTo(null))
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && hide())
  document.addEventListener('click', (event) => closest(event, '.preview') || hide())
}

function blockOf(block: PreviewBlock): HTMLElement {
  return Array.isArray(block) ? create('pre', {}, block.join('\n')) : create('p', {}, block)
}

/** The help file of this site that a link leads into, from the root. A host may strip `.html`. */
function helpFileOf(link: HTMLAnchorElement): string | undefined {
  if (link.getAttribute('href')?.startsWith('#')) {
    return document.querySelector<HTMLElement>('[data-file]')?.dataset.file
  }
  const root = siteRoot()
  const path = link.href.startsWith(root) ? link.href.slice(root.length) : ''
  return /^(?!changes\/|v\/)([^#?]+\.(?:txt|[a-z]{2}x))(?:\.html)?#/.exec(path)?.[1]
}
