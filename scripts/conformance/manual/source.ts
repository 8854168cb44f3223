/** What the help files hold, read with none of the parser under test. */
import { isUtf8 } from 'node:buffer'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'

export interface SourceFile {
  /** The path under the doc folder, which is also its path in the site. */
  name: string
  /** The text, less what a page rightly hides: modelines, fold markers, `o` bullets, the word after a `>`. */
  shown: string
  /** The names between bars, outside examples, backticks, braces and literal lines. */
  links: Set<string>
}

export function docFolderOf(root: string): string {
  return existsSync(join(root, 'doc')) ? join(root, 'doc') : root
}

export function readSourceFiles(docFolder: string): SourceFile[] {
  const names = readdirSync(docFolder, { recursive: true, encoding: 'utf8' })
  return names
    .filter((name) => name.endsWith('.txt'))
    .sort()
    .map((name) => {
      const bytes = readFileSync(join(docFolder, name))
      const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')
      return { name: name.split(sep).join('/'), ...readText(text) }
    })
}

const modeline = /(^|\s)vim?:.*\b[a-z]{2,}[-+^]?=.*/
const foldMarker = /[ \t]\{{3}\d$/
const exampleStart = /(^| )>[a-z0-9]*$/
/** As `syntax/help.vim` has them. Backticks and braces come first, to pass over bars in them. */
const quotedOrLink = /`[^`\t]+`|\{[^\s{}]+\}|(?<!\\)\|([#-)!+-{}~]+)\|/g

function readText(text: string): Omit<SourceFile, 'name'> {
  const lines = text.trimEnd().split(/\r?\n/)
  const links = new Set<string>()
  let inExample = false
  const shown = lines.map((whole, at) => {
    const line = at < 5 || at >= lines.length - 5 ? whole.replace(modeline, '') : whole
    if (inExample && /^(\s|$)/.test(line)) return line
    inExample = exampleStart.test(line)
    const linkable = line.endsWith(' `') ? '' : line
    for (const [, name] of linkable.matchAll(quotedOrLink)) if (name) links.add(name)
    return line
      .replace(exampleStart, '')
      .replace(foldMarker, '')
      .replace(/^<?\s*o\s/, '')
  })
  return { shown: shown.join('\n'), links }
}

/** Each tag of a file in Vim's tags format, with the help file that defines it. */
export function readTags(path: string): Map<string, string> {
  const rows = readFileSync(path, 'utf8').matchAll(/^([^\t\n]+)\t([^\t\n]+)\t/gm)
  const tags = [...rows].map(([, name = '', file = '']) => [name, file] as const)
  // `help-tags` is the tags file's entry for itself.
  return new Map(tags.filter(([name, file]) => !name.startsWith('!_TAG_') && file !== 'tags'))
}

export function expectedTagsFile(root: string): string | undefined {
  const folders = [root, docFolderOf(root), join(docFolderOf(root), '..')]
  const paths = folders.map((folder) => join(folder, 'expected-tags'))
  return [...paths, join(docFolderOf(root), 'tags')].find(existsSync)
}
