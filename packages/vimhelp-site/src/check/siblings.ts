/** Loads a manual so that a file which is named alone can still link to the files beside it. */
import { readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { scanHelpTags } from 'vimhelp-parser'
import { decodeText } from '../decode/index.ts'
import { UserError } from '../errors.ts'
import { loadManual, type ManualSettings } from '../manual/load.ts'
import type { HelpDocument, Manual } from '../manual/types.ts'
import type { Run } from '../reporter.ts'
import { helpLanguage } from '../sources/help-names.ts'
import { readLimited } from '../sources/trees.ts'

/** vital.vim, the deepest known, has help three folders below `doc`. */
const deepestFolder = 4

export function loadWithSiblings(settings: ManualSettings, run: Run): Promise<Manual> {
  const named = new Set(settings.sources.map(({ path }) => path))
  const own: ManualSettings = { ...settings }
  own.beforeLinking = async (manual) => {
    const loaded = new Set(manual.documents.map(diskPath))
    const alone = manual.documents.filter((document) => named.has(diskPath(document)))
    for (const source of new Set(alone.map((document) => document.source))) {
      const documents = alone.filter((document) => document.source === source)
      addSiblings(manual, documents, loaded, settings.encoding)
    }
    // Vim's own files have all of Vim's tags beside them, of the right version too.
    if (alone.some((document) => isInVimManual(manual, document))) own.outside ??= []
  }
  return loadManual(own, run)
}

export function isInVimManual({ tags }: Manual, { context }: HelpDocument): boolean {
  const isOwn = (tag: string): boolean => tags.get(tag, context)?.source === context.source
  return isOwn('help.txt') && isOwn('uganda.txt')
}

function diskPath({ file }: HelpDocument): string {
  return resolve(file.path)
}

/** `documents` are those of one folder. Only tags are read, which is much quicker than a parse. */
function addSiblings(
  manual: Manual,
  documents: HelpDocument[],
  loaded: Set<string>,
  encoding: string | undefined,
): void {
  const [first] = documents
  if (!first) return
  const folder = dirname(diskPath(first))
  const docFolder = docFolderAbove(folder)
  for (const path of helpFilesIn(docFolder ?? folder, docFolder ? deepestFolder : 0)) {
    if (loaded.has(path)) continue
    const file = relative(folder, path).split(sep).join('/')
    const context = { file, lang: helpLanguage(path), source: first.source.name }
    for (const { name, line } of scanHelpTags(readQuietly(path, encoding))) {
      const earlier = manual.tags.add({ ...context, name })
      // Outside a doc folder, a neighbour may well be a copy or another manual.
      const owner = earlier && docFolder && documents.find((one) => one.path === earlier.file)
      if (owner) reportDuplicate(owner, name, `${file}:${line}`)
    }
  }
}

function docFolderAbove(folder: string): string | undefined {
  let above = folder
  for (let depth = 0; depth <= deepestFolder; depth++, above = dirname(above)) {
    if (basename(above) === 'doc') return above
  }
  return undefined
}

/** A sibling was not asked about, so whatever is wrong with it or its folder is passed over. */
function helpFilesIn(folder: string, depth: number): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true })
    return entries
      .filter(({ name }) => !name.startsWith('.'))
      .flatMap((entry) => {
        const path = join(folder, entry.name)
        if (entry.isDirectory()) return depth > 0 ? helpFilesIn(path, depth - 1) : []
        const isHelp = helpLanguage(path) && statSync(path, { throwIfNoEntry: false })?.isFile()
        return isHelp ? [path] : []
      })
      .sort()
  } catch {
    return []
  }
}

function readQuietly(path: string, encoding: string | undefined): string {
  const bytes = readLimited(path)
  try {
    return bytes instanceof Error ? '' : decodeText(bytes, path, encoding).text
  } catch (error) {
    if (error instanceof UserError) return ''
    throw error
  }
}

const scans = new WeakMap<HelpDocument, Map<string, { line: number; column: number }>>()

function reportDuplicate(document: HelpDocument, name: string, other: string): void {
  const places =
    scans.get(document) ?? new Map(scanHelpTags(document.text).map((tag) => [tag.name, tag]))
  scans.set(document, places)
  const origin = { place: places.get(name), ruleId: 'duplicate-tag', source: 'vimhelp' }
  document.file.message(`duplicate tag "${name}", also defined in ${other}`, origin).fatal = true
}
