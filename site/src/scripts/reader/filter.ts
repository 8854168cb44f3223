/** Narrows the list around a filter box to the links that hold every word typed. */
import { idOf } from './dom.ts'

interface Row {
  item: HTMLElement
  link: HTMLAnchorElement
  text: string
}

export function installFilters(): void {
  for (const input of document.querySelectorAll<HTMLInputElement>('.filter-box > input')) {
    const scope = input.parentElement?.parentElement
    if (scope) installFilter(input, scope)
  }
}

function installFilter(input: HTMLInputElement, scope: HTMLElement): void {
  const groups = [...scope.querySelectorAll<HTMLElement>('details, section')]
  const wasOpen = new Set(groups.filter((group) => group.hasAttribute('open')))
  let rows: Row[] | undefined
  let matches: Row[] = []

  input.addEventListener('input', () => {
    const words = input.value.toLowerCase().match(/\S+/g) ?? []
    const isFiltering = words.length > 0
    rows ??= [...scope.querySelectorAll<HTMLAnchorElement>('li > a')].map(rowOf)
    matches = rows.filter(({ text }) => words.every((word) => text.includes(word)))
    const shown = new Set<Element>()
    for (const { item } of matches) {
      for (let at: Element | null = item; at && !shown.has(at); at = at.parentElement) shown.add(at)
    }
    for (const element of [...rows.map(({ item }) => item), ...groups]) {
      element.toggleAttribute('hidden', !shown.has(element))
    }
    for (const group of groups) {
      if (group instanceof HTMLDetailsElement) group.open = isFiltering || wasOpen.has(group)
    }
    scope.classList.toggle('filtering', isFiltering)
    const status = input.nextElementSibling
    if (status) status.textContent = matches.length > 0 ? '' : 'Nothing matches.'
  })

  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return
    const typed = input.value.trim()
    const isExact = ({ link }: Row): boolean =>
      link.textContent?.replace(/^'|'$|\(\)$/g, '') === typed
    ;(matches.find(isExact) ?? matches[0])?.link.click()
  })
}

/** A row of the outline also answers to the other tags of its entry: `'ts'` finds `'tabstop'`. */
function rowOf(link: HTMLAnchorElement): Row {
  const isLocal = link.getAttribute('href')?.startsWith('#')
  const target = isLocal ? document.getElementById(idOf(link.hash)) : null
  const tags = [...(target?.closest('.tags')?.querySelectorAll('.tag') ?? [])]
  const text = [link, ...tags].map(({ textContent }) => textContent).join(' ')
  return { item: link.parentElement ?? link, link, text: text.toLowerCase() }
}
