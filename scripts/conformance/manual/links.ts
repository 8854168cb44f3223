/** Follows every link of a built site that stays inside it. */
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { type Page, readHtml, readMarkdown } from './pages.ts'

export interface BuiltSite {
  files: Set<string>
  pages: Map<string, Page>
}

/** `isRead` chooses which Markdown files are read back, which is slow. */
export function readSite(
  folder: string,
  isRead: (path: string) => boolean = () => true,
): BuiltSite {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const files = new Set(entries.map((path) => path.split(sep).join('/')).sort())
  const pages = new Map<string, Page>()
  for (const path of files) {
    const text = (): string => readFileSync(join(folder, path), 'utf8')
    if (path.endsWith('.html')) pages.set(path, readHtml(text()))
    else if (/\.md$|^llms\.txt$/.test(path) && isRead(path)) pages.set(path, readMarkdown(text()))
  }
  return { files, pages }
}

/** Under a sub-path, so that a link that climbs out of the site or starts with `/` is caught. */
const base = 'site://host/base/'

export function followLinks({ files, pages }: BuiltSite): { links: number; faults: string[] } {
  const faults: string[] = []
  let links = 0
  for (const [path, page] of pages) {
    const here = base + path.split('/').map(encodeURIComponent).join('/')
    for (const url of new Set(page.urls)) {
      if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) continue
      links++
      const { href, pathname, hash } = new URL(url, here)
      const file = decode(pathname.slice('/base/'.length)).replace(/(^|\/)$/, '$1index.html')
      const ids = pages.get(file)?.ids
      if (!href.startsWith(base) || !files.has(file)) faults.push(`${path}: dead link ${url}`)
      else if (hash && ids && !ids.has(decode(hash.slice(1)))) {
        faults.push(`${path}: dead fragment ${url}`)
      }
    }
  }
  return { links, faults }
}

/** A broken escape is left as it is, to be reported as a dead link. */
function decode(part: string): string {
  try {
    return decodeURIComponent(part)
  } catch {
    return part
  }
}
