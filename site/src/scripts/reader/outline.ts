/** Keeps the outline's mark on the section or entry being read. */
import { onPreference } from '../preferences.ts'
import { closest, idOf, onKey } from './dom.ts'
import { headOf, landedOn, landingLine, lastAbove } from './position.ts'

export const articleChanged = 'articlechange'

/** A heading lands up to this far below the landing line. */
const slack = 48

export function installOutline(): void {
  const nav = document.querySelector<HTMLElement>('.outline')
  if (!nav) return
  const links = [...nav.querySelectorAll('a')]
  let targets: (Element | undefined)[] = []
  let current: HTMLElement | undefined
  let frame = 0

  function reading(): HTMLElement | undefined {
    // The last sections of a page never reach the top, so there the address decides.
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2
    const landed = isAtEnd ? targets.indexOf(headOf(landedOn()) as Element) : -1
    return links[landed >= 0 ? landed : lastAbove(targets, landingLine() + slack)]
  }

  const follow = (): void => {
    const link = reading()
    if (link === current) return
    current?.removeAttribute('aria-current')
    for (const item of nav.querySelectorAll('.reading')) item.classList.remove('reading')
    current = link
    link?.setAttribute('aria-current', 'location')
    for (let item = link?.closest('li'); item; item = item.parentElement?.closest('li')) {
      item.classList.add('reading')
    }
    reveal(nav)
  }
  const schedule = (): void => {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(follow)
  }
  const findTargets = (): void => {
    targets = links.map(({ hash }) => headOf(document.getElementById(idOf(hash))))
    schedule()
  }

  findTargets()
  document.addEventListener(articleChanged, findTargets)
  for (const type of ['scroll', 'hashchange', 'resize']) addEventListener(type, schedule)
  onPreference('dialect', schedule)
  onKey('o', () => {
    if (nav.offsetWidth === 0) nav.showPopover()
    ;(nav.querySelector('input') ?? current ?? links[0])?.focus()
  })
}

/** Scrolls a side column, and nothing else, so that its current link is in sight. */
function reveal(nav: HTMLElement): void {
  const link = nav.querySelector('li > [aria-current]')
  if (!link || nav.matches('.filtering')) return
  const box = nav.getBoundingClientRect()
  const { top, bottom } = link.getBoundingClientRect()
  if (top < box.top + 80 || bottom > box.bottom - 40)
    nav.scrollTop += top - box.top - box.height / 3
}

export function installSides(): void {
  for (const nav of document.querySelectorAll<HTMLElement>('.side')) {
    reveal(nav)
    nav.addEventListener('toggle', () => reveal(nav))
    nav.addEventListener('click', (event) => {
      if (closest(event, 'a') && nav.matches(':popover-open')) nav.hidePopover()
    })
  }
}
