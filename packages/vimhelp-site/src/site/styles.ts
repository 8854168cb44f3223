/** The files that the config's `accent` and `css` add to a site, and its icon. */
import { readFile } from 'node:fs/promises'
import type { Settings } from '../config/types.ts'
import { reasonOf, UserError } from '../util/errors.ts'
import { readableAccent } from './accent.ts'
import type { SiteFile } from './types.ts'

const vimGreen = '#0a7030'

/** In the order that pages load them. */
export function ownStyles({ accent, css = [] }: Settings): SiteFile[] {
  const sheets = css.map((file, at) => ({
    path: `assets/custom-${at + 1}.css`,
    content: () =>
      readFile(file).catch((error: unknown) => {
        throw new UserError(`${file}: ${reasonOf(error)} (it is listed under "css")`)
      }),
  }))
  if (!accent) return sheets
  const [light, dark] = [readableAccent(accent, 'light'), readableAccent(accent, 'dark')]
  // The site's own style sheet sets the two switches, where they are needed.
  const content = (): string =>
    `:root{--accent:light-dark(${light},${dark})}\n@supports not (color:light-dark(red,red))` +
    `{:root{--accent:var(--when-light,${light}) var(--when-dark,${dark})}}\n`
  return [{ path: 'assets/accent.css', content }, ...sheets]
}

/** ":h" on the accent colour. */
export function favicon({ accent = vimGreen }: Settings): SiteFile {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">' +
    `<rect width="32" height="32" rx="7" fill="${readableAccent(accent, 'light')}"/>` +
    '<path d="M8.5 15v0m0 9v0M15.5 7v17m0-6c0-5 9-5 9 0v6" fill="none" stroke="#fff"' +
    ' stroke-width="3.5" stroke-linecap="round"/></svg>\n'
  return { path: 'favicon.svg', content: () => svg }
}
