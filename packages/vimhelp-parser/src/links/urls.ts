/** Turns file names and tags, which may hold any character, into relative URLs. */

const loneSurrogate = /\p{Surrogate}/gu
const isPlainName = /^[\w.()'-]*$/
const isPlainPath = /^[\w./-]*$/

/** `#` and the tag, percent-encoded. The element's `id` is the tag itself. */
export function tagFragment(tag: string): string {
  return `#${encode(tag)}`
}

/** A `/`-separated file path as a URL path. */
export function encodePath(path: string): string {
  return isPlainPath.test(path) ? path : path.split('/').map(encode).join('/')
}

/** The URL of the file `to` in the page `from`; both are paths from the site's root. */
export function relativeUrl(from: string, to: string): string {
  if (!from.includes('/')) return encodePath(to)
  const folders = from.split('/').slice(0, -1)
  const parts = to.split('/')
  let shared = 0
  while (
    shared < folders.length &&
    shared < parts.length - 1 &&
    folders[shared] === parts[shared]
  ) {
    shared++
  }
  return '../'.repeat(folders.length - shared) + encodePath(parts.slice(shared).join('/'))
}

function encode(text: string): string {
  return isPlainName.test(text) ? text : encodeURIComponent(text.replace(loneSurrogate, '\uFFFD'))
}
