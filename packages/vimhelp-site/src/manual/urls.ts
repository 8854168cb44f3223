import type { TagContext } from 'vimhelp-parser'
import { encodePath, relativeUrl, type TagTarget, tagFragment } from 'vimhelp-parser'
import { isUrlTemplate, urlPlaceholder } from '../config/addresses.ts'
import { memo } from '../util/memo.ts'

/** The URL of a tag in the page at the site path `from`. */
export function tagUrl(target: TagTarget, from: string): string {
  const { page, path, fragment } = partsOf(target)
  if (target.outside && isUrlTemplate(target.outside)) return filledIn(target.outside, target)
  if (target.outside) return target.outside + path + fragment
  if (page === from) return fragment
  return (page.includes('/') ? relativeUrl(from, page) : rootFrom(from) + path) + fragment
}

/** The pages of changes link to the same few thousand tags a million times. */
const partsOf = memo(({ file, name }: TagTarget) => {
  const page = `${file}.html`
  return { page, path: encodePath(page), fragment: tagFragment(name) }
})

function filledIn(template: string, { name, file }: TagTarget): string {
  return template.replace(urlPlaceholder, (_, part: string) => {
    if (part === 'tag') return tagFragment(name).slice(1)
    return encodePath(part === 'file' ? file : file.replace(/\.[^./]*$/, ''))
  })
}

/** The URL of the site's root from a page. */
export function rootFrom(page: string): string {
  let root = ''
  for (let at = page.indexOf('/'); at >= 0; at = page.indexOf('/', at + 1)) root += '../'
  return root
}

/** A link within the file stays on the page. */
export function urlIn(from: TagContext, page: string, target: TagTarget): string {
  const isOwn = !target.outside && target.file === from.file
  return isOwn ? tagFragment(target.name) : tagUrl(target, page)
}
