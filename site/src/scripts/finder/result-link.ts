/** Shows a result as a link. Everything in it is set as text. */
import { siteRoot } from '../data.ts'
import { vimLanguage } from './language.ts'
import type { Result } from './result.ts'

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const created = document.createElement(name)
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, value)
  created.append(...children)
  return created
}

export function resultLink(result: Result): HTMLAnchorElement {
  return element(
    'a',
    { class: 'result', href: siteRoot() + result.url },
    element(result.isTag ? 'code' : 'span', { class: 'result-title' }, result.title),
    ' ',
    element('span', { class: 'result-place' }, result.place),
    ' ',
    element('span', { class: 'result-excerpt' }, ...excerptNodes(result)),
  )
}

export function fillExcerpt(link: HTMLElement, result: Result): void {
  link.querySelector('.result-excerpt')?.replaceChildren(...excerptNodes(result))
}

function excerptNodes({ excerpt = [] }: Result): (Node | string)[] {
  return excerpt.map(({ text, marked }) => (marked ? element('mark', {}, text) : text))
}

/** The URL of `search.html` for a query, from the site's root. */
export function searchUrl(query: string): string {
  const language = vimLanguage()
  const parameters = new URLSearchParams({ q: query })
  if (language !== 'en') parameters.set('lang', language)
  return `search.html?${parameters}`
}

export const textSearchFailed = 'Full-text search did not load. Check the connection, then reload.'
export const searchFailed = 'Search did not load. Check the connection, then reload.'
