/** Makes the version switcher keep the reader's place: the other version looks the tag up. */
import { closest } from './dom.ts'
import { readingTag } from './position.ts'

export function installVersions(): void {
  const menu = document.querySelector<HTMLDetailsElement>('.versions')
  if (!menu) return
  const aim = (): void => {
    const tag = readingTag()?.id
    if (!tag) return
    for (const link of menu.querySelectorAll('a')) {
      link.href = `${link.dataset.version}go.html?q=${encodeURIComponent(tag)}`
    }
  }
  menu.addEventListener('click', aim)
  document.addEventListener('click', (event) => {
    if (!closest(event, '.versions')) menu.open = false
  })
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') menu.open = false
  })
}
