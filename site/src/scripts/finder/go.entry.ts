/** `go.html?q=`: goes where `:help` would, and to the search page when that is nowhere. */
import { siteRoot } from '../data.ts'
import { goTo } from '../query.ts'
import { searchUrl } from './result-link.ts'
import { findNamed } from './tag-search.ts'

const query = new URLSearchParams(location.search).get('q') ?? ''
const elsewhere = query.trim() === '' ? 'index.html' : searchUrl(query)

// Replacing the entry in the history keeps Back from landing here and bouncing forward again.
findNamed(query, 1).then(
  ([found]) => goTo(siteRoot() + (found?.url ?? elsewhere), 'replace'),
  () => goTo(siteRoot() + elsewhere, 'replace'),
)
