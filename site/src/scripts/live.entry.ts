/** Only in pages from `serve`: reloads after a rebuild, and shows what is wrong with the help. */
import type { LiveStatus } from '#model'

const shownProblems = 200
const { build } = document.currentScript?.dataset ?? {}
const panel = document.createElement('aside')
panel.className = 'live-status'
panel.setAttribute('aria-label', 'Build status')
let events: EventSource | undefined

function show({ error, problems }: LiveStatus): void {
  if (!error && problems.length === 0) {
    panel.remove()
    return
  }
  const details = document.createElement('details')
  const summary = details.appendChild(document.createElement('summary'))
  const text = details.appendChild(document.createElement('pre'))
  summary.textContent = error
    ? 'The build failed. This is the last good one.'
    : `${problems.length} ${problems.length === 1 ? 'problem' : 'problems'} in the help`
  text.textContent = error ?? problems.slice(0, shownProblems).join('\n')
  text.tabIndex = 0
  details.open = Boolean(error) || problems.length <= 3
  panel.toggleAttribute('data-failed', Boolean(error))
  panel.replaceChildren(details)
  document.body.append(panel)
}

/** A browser allows six connections to a server, so a hidden tab gives its own up. */
function listen(): void {
  events?.close()
  if (document.hidden) return
  events = new EventSource('/.live')
  events.onmessage = ({ data }) => {
    const status = JSON.parse(data) as LiveStatus
    if (status.build === build) show(status)
    else location.reload()
  }
}

document.addEventListener('visibilitychange', listen)
listen()
