/** Cuts a list of changes into pages. */
import type { Item, List } from './types.ts'

const rowsPerPage = 250

/**
 * `items` are oldest first, and pages are counted from there, so that a row stays on its page as
 * the list grows. The newest page, `<base>.html`, also takes the remainder.
 */
export function listOf(title: string, base: string, items: Item[]): List {
  const count = Math.max(1, Math.floor(items.length / rowsPerPage))
  const pages = Array.from({ length: count }, (_, at) => {
    const isNewest = at === count - 1
    return {
      path: isNewest ? `${base}.html` : `${base}~${at + 1}.html`,
      items: items.slice(at * rowsPerPage, isNewest ? undefined : (at + 1) * rowsPerPage).reverse(),
    }
  })
  return { title, pages: pages.reverse(), count: items.length }
}
