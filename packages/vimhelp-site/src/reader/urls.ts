/** URLs in a page that shows a help file: its own page, or a plugin's home page. */
import { type TagContext, type TagTarget, tagFragment } from 'vimhelp-parser'
import { tagUrl } from '../manual/urls.ts'

export function rootFrom(page: string): string {
  return '../'.repeat(page.split('/').length - 1)
}

/** A link within the file stays on the page. */
export function urlIn(from: TagContext, page: string, target: TagTarget): string {
  const isOwn = !target.outside && target.file === from.file
  return isOwn ? tagFragment(target.name) : tagUrl(target, page)
}
