/** The part of the palette that every page loads: it waits to be asked, then fetches the rest. */
import { siteRoot } from '../data.ts'

/** `typed` is what the reader typed while the palette loaded; `submit`, that Enter was among it. */
export type OpenPalette = (typed: string, submit: boolean) => void

declare global {
  interface Window {
    /** Set by `palette.js`. */
    vimhelpPalette?: OpenPalette
  }
}

let waiting: { typed: string; submit: boolean } | undefined
let loading: Promise<unknown> | undefined

export function installPaletteKeys(): void {
  addEventListener('keydown', onKey, { capture: true })
  addEventListener('click', (event) => {
    const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey)
    if (isPlain && event.target instanceof Element && event.target.closest('[data-palette]')) {
      event.preventDefault()
      open()
    }
  })
}

function onKey(event: KeyboardEvent): void {
  // Many layouts type `/` or `:` with AltGr, which arrives as Ctrl+Alt.
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey)
  if (waiting && !isShortcut) {
    if (event.key === 'Escape') waiting = undefined
    else if (event.key === 'Enter') waiting.submit = true
    else if (event.key === 'Backspace') waiting.typed = waiting.typed.slice(0, -1)
    else if (event.key.length === 1) waiting.typed += event.key
  } else if (isShortcut ? isPaletteShortcut(event) : isPaletteKey(event)) open()
  else return
  event.preventDefault()
  event.stopImmediatePropagation()
}

function isPaletteShortcut({ key, shiftKey }: KeyboardEvent): boolean {
  return key === 'k' && !shiftKey && !document.querySelector('.palette[open]')
}

function isPaletteKey({ key, target }: KeyboardEvent): boolean {
  const field = 'input:not([type=radio], [type=checkbox]), textarea, select, [contenteditable]'
  const isTyping = target instanceof Element && target.closest(`${field}, .palette`)
  return (
    (key === ':' || key === '/') && !isTyping && document.documentElement.dataset.keys !== 'off'
  )
}

/** Until the script sets it, the name belongs to a help tag that has it as its id. */
function loadedPalette(): OpenPalette | undefined {
  return typeof window.vimhelpPalette === 'function' ? window.vimhelpPalette : undefined
}

function open(): void {
  const ready = loadedPalette()
  if (ready && !loading) {
    ready('', false)
    return
  }
  waiting ??= { typed: '', submit: false }
  const assets = `${siteRoot()}assets/palette`
  loading ??= Promise.all([
    add('link', { rel: 'stylesheet', href: `${assets}.css` }),
    add('script', { src: `${assets}.js` }),
  ]).then(() => {
    const palette = loadedPalette()
    if (waiting && palette) palette(waiting.typed, waiting.submit)
    else if (waiting) location.assign(`${siteRoot()}search.html`)
    waiting = loading = undefined
  })
}

/** Settles when the element has loaded or failed to. */
function add(name: string, properties: object): Promise<unknown> {
  return new Promise((done) => {
    const handlers = { onload: done, onerror: done }
    document.head.append(Object.assign(document.createElement(name), properties, handlers))
  })
}
