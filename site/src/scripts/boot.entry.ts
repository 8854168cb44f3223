/** The one script that blocks the page: it sets the reader's choices before anything is drawn. */
import { applyStoredPreferences } from './preferences.ts'
import { keepQueries } from './query.ts'
import { startOpening } from './reader/opening.ts'

document.documentElement.classList.add('script')
keepQueries()
applyStoredPreferences()
startOpening()
// Another tab, or a later page that the reader comes back from, may have changed them.
addEventListener('storage', applyStoredPreferences)
addEventListener('pageshow', applyStoredPreferences)
