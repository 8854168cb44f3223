/** Opens the list of the places that link to an entry or a section. */
import type { LinkingFile } from '#model'
import { loadData, siteRoot } from '../data.ts'
import { placeCard } from './card.ts'
import { closest, create } from './dom.ts'

const title = 'What links here'

export function installBacklinks(): void {
  const file = document.querySelector<HTMLElement>('[data-file]')?.dataset.file
  if (!file) return
  const card = create('div', {
    className: 'card linking',
    popover: 'auto',
    role: 'dialog',
    ariaLabel: title,
  })
  card.addEventListener('click', (event) => closest(event, 'a') && card.hidePopover())

  document.addEventListener('click', async (event) => {
    const button = closest<HTMLButtonElement>(event, '.backlinks')
    if (!button) return
    const content = await loadData<[string, LinkingFile[]][]>(`data/links/${file}.js`).then(
      (all) => create('dl', {}, ...(new Map(all).get(button.value) ?? []).flatMap(rowOf)),
      () => create('p', {}, 'The list could not be loaded.'),
    )
    card.replaceChildren(create('strong', {}, title), content)
    // Right after its button in the tab order, so that Tab leaves the list for the entry's text.
    button.after(card)
    card.showPopover()
    placeCard(card, button)
    card.querySelector('a')?.focus({ preventScroll: true })
  })
}

function rowOf({ file, places }: LinkingFile): HTMLElement[] {
  const page = `${siteRoot()}${file.split('/').map(encodeURIComponent).join('/')}.html`
  const links = places.map(([label, id]) =>
    create('a', { href: id ? `${page}#${encodeURIComponent(id)}` : page }, label),
  )
  return [create('dt', {}, file), create('dd', {}, ...links)]
}
