/** Small things that the reader's scripts share. */
import { getPreference } from '../preferences.ts'

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties)
  element.append(...children)
  return element
}

/** The nearest element that matches `selector`, from where an event happened. */
export function closest<Found extends Element = HTMLElement>(
  { target }: Event,
  selector: string,
): Found | null {
  return target instanceof Element ? target.closest<Found>(selector) : null
}

/** The id that a URL's `hash` names. */
export function idOf(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1))
  } catch {
    // As the browser does with `#%`.
    return hash.slice(1)
  }
}

/** Binds a key without Ctrl, unless the reader is typing or has turned such keys off. */
export function onKey(key: string, action: () => void): void {
  document.addEventListener('keydown', (event) => {
    const isChord = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph')
    if (event.key !== key || isChord || event.defaultPrevented) return
    if (getPreference('keys') === 'off') return
    if (closest(event, 'input, textarea, select, dialog, [contenteditable]')) return
    event.preventDefault()
    action()
  })
}
