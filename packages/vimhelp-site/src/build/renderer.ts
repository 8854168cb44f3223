/** Hands a view to the Astro pages, which were compiled when the package was built. Any thread may. */
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { distFolder } from '../install.ts'
import type { Chrome, PageName, Render, Views } from '../model/index.ts'
import { rootFrom } from '../reader/urls.ts'

let renderer: Promise<{ render: Render }> | undefined

export async function renderWithChrome<Name extends PageName>(
  chrome: Chrome,
  page: Name,
  path: string,
  view: Views[Name],
): Promise<Uint8Array> {
  renderer ??= import(pathToFileURL(join(distFolder, 'renderer', 'entry.mjs')).href)
  return (await renderer).render(page, { path, root: rootFrom(path), chrome, view })
}
