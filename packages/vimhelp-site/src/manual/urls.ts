import { encodePath, relativeUrl, type TagTarget, tagFragment } from 'vimhelp-parser'

/** The URL of a tag in the page at the site path `from`. */
export function tagUrl(target: TagTarget, from: string): string {
  const page = `${target.file}.html`
  const fragment = tagFragment(target.name)
  if (target.outside) return target.outside + encodePath(page) + fragment
  return page === from ? fragment : relativeUrl(from, page) + fragment
}
