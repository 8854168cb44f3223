/** The conveniences of a change's page: line permalinks, and live context in the split layout. */
import { getPreference, onPreference } from '../preferences.ts'

/** The page holds each context line once. Until this runs, the style sheet paints the second. */
function copyContext(): void {
  if (getPreference('diff') !== 'split') return
  for (const context of document.querySelectorAll('.file[open] .both:not(.copied, .copy)')) {
    const copy = context.cloneNode(true) as HTMLElement
    copy.classList.add('copy')
    for (const line of copy.querySelectorAll('[id]')) {
      line.setAttribute('data-line', line.id)
      line.removeAttribute('id')
    }
    // Screen readers and the Tab key meet the line once.
    copy.ariaHidden = 'true'
    for (const link of copy.querySelectorAll('a')) link.tabIndex = -1
    context.classList.add('copied')
    context.before(copy)
  }
}

/** The numbers are drawn in a line's left padding, so a click there means "link to this line". */
function linkToLine(event: MouseEvent): void {
  const line = event.target
  if (!(line instanceof HTMLElement) || !line.matches('.lines > * > *')) return
  const id = line.id || line.dataset.line
  if (!id || event.offsetX > Number.parseFloat(getComputedStyle(line).paddingLeft)) return
  // Only a navigation updates :target, and the line should stay under the pointer.
  const top = scrollY
  location.replace(`#${id}`)
  scrollTo({ top, behavior: 'instant' })
}

/** Not every browser opens a folded file for a fragment, and none does for the file's own. */
function revealTarget(): void {
  const target = document.getElementById(location.hash.slice(1))
  const file = target?.closest('details')
  if (!file || file.open) return
  file.open = true
  target?.scrollIntoView()
}

copyContext()
revealTarget()
onPreference('diff', copyContext)
document.addEventListener('toggle', copyContext, { capture: true })
document.addEventListener('click', linkToLine)
addEventListener('hashchange', revealTarget)
