/**
 * Carries a query to the next page. Some hosts redirect `go.html?q=x` to `go` and drop the query on
 * the way, so the tab notes the address that it asks for, and the next page puts it back.
 */
const storageKey = 'vimhelp-site:asked'

function note(address: string): void {
  try {
    if (new URL(address).search) sessionStorage.setItem(storageKey, address)
  } catch {
    // Storage is blocked: only such a host loses by it.
  }
}

/** `location.assign` or `location.replace`, for an address that may have a query. */
export function goTo(address: string, how: 'assign' | 'replace' = 'assign'): void {
  note(address)
  location[how](address)
}

/** Must run before any script reads the address. */
export function keepQueries(): void {
  restore()
  addEventListener('click', ({ target }) => {
    const link = target instanceof Element ? target.closest('a') : null
    if (link?.origin === location.origin) note(link.href)
  })
  addEventListener('submit', ({ target: form, defaultPrevented }) => {
    if (defaultPrevented || !(form instanceof HTMLFormElement)) return
    const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)])
    note(`${form.action.replace(/[?#].*/, '')}?${new URLSearchParams(fields)}`)
  })
}

function restore(): void {
  try {
    const noted = sessionStorage.getItem(storageKey)
    if (!noted) return
    sessionStorage.removeItem(storageKey)
    const { pathname, search } = new URL(noted)
    if (location.search || pathname !== `${location.pathname}.html`) return
    history.replaceState(history.state, '', location.pathname + search + location.hash)
  } catch {
    // As above.
  }
}
