/** The files of a change, each with its hunks as HTML. */
import { posix } from 'node:path'
import {
  fileNotes,
  type PatchFile,
  type PatchHunk,
  type PatchLine,
  relativeUrl,
} from 'vimhelp-parser'
import type { HunkPlace } from '../../history/scan/types.ts'
import { helpLanguage } from '../../input/sources/help-names.ts'
import type { DiffFileView, DiffLink } from '../../site/model/index.ts'
import { findHelpFile, type HelpScope, tagLink } from './context.ts'
import { type HelpReading, readAsHelp } from './help-styles.ts'
import { hunkHtml } from './hunk.ts'
import type { FileTags } from './tags.ts'

export interface ShownFile {
  view: DiffFileView
  tags: FileTags
}

/** A browser lays out only what is open, so a page opens files until it shows this many lines. */
const openLines = 4000

export async function showFiles(
  files: PatchFile[],
  places: (HunkPlace | undefined)[][] | undefined,
  scope: HelpScope,
): Promise<ShownFile[]> {
  const ids = fileIds(files)
  const shown: ShownFile[] = []
  let room = openLines
  for (const [at, file] of files.entries()) {
    const { view, tags } = await showFile(file, ids[at] as string, places?.[at], scope)
    // `:helptags` writes the tags file, and the page lists what changed in it.
    const folded = view.lineCount > room || /(?:^|\/)doc\/tags(?:-\w\w)?$/.test(file.path)
    if (!folded) room -= view.lineCount
    shown.push({ view: { ...view, folded }, tags })
  }
  return shown
}

async function showFile(
  file: PatchFile,
  id: string,
  places: (HunkPlace | undefined)[] | undefined,
  pageScope: HelpScope,
): Promise<ShownFile> {
  const document = findHelpFile(pageScope.helpFiles, file.path)
  const lang = helpLanguage(file.path)
  const isHelp = document !== undefined || (lang !== undefined && /(?:^|\/)doc\//.test(file.path))
  const scope = { ...pageScope, from: document?.context ?? { lang } }
  const tags: FileTags = { path: file.path, added: [], removed: [] }
  const taken = new Set<number>()
  let hunksHtml = ''
  for (const [at, hunk] of file.children.entries()) {
    const readings = isHelp ? await readAsHelp(hunk, places?.[at], scope) : undefined
    readings?.forEach((reading, { kind }) => {
      if (reading.tags.length > 0 && (kind === 'added' || kind === 'removed'))
        for (const tag of reading.tags) tags[kind].push(tag)
    })
    const place = placeLink(hunk, places?.[at], readings, scope)
    hunksHtml += hunkHtml({ hunk, fileId: id, taken, readings, place })
  }

  const counts = { added: 0, removed: 0, context: 0, unknown: 0 }
  for (const hunk of file.children) for (const { kind } of hunk.children) counts[kind]++
  const { added, removed, context, unknown } = counts
  const lineCount = added + removed + context + unknown
  const countable = lineCount > 0 && unknown === 0
  const view: DiffFileView = {
    id,
    path: file.path,
    notes: fileNotes(file),
    ...(countable && { added, removed }),
    ...(document && { url: relativeUrl(scope.page, document.page) }),
    ...(document && document.tabstop !== 8 && { tabstop: document.tabstop }),
    lineCount,
    folded: false,
    hunksHtml,
  }
  return { view, tags }
}

/** The given place; else the last tag that the hunk shows down to its first change; else git's hint. */
function placeLink(
  hunk: PatchHunk,
  place: HunkPlace | undefined,
  readings: Map<PatchLine, HelpReading> | undefined,
  scope: HelpScope,
): DiffLink | undefined {
  const text = place?.title ?? place?.tag
  if (text) return { text, url: place?.tag && tagLink(place.tag, scope).url }
  const firstChange = hunk.children.findIndex((line) => line.kind !== 'context')
  const above = hunk.children.slice(0, firstChange + 1)
  const tag = above.map((line) => readings?.get(line)?.tags[0]).findLast(Boolean)
  if (tag) return tagLink(tag, scope)
  // In help, that hint is only the last line that starts with a letter.
  return !readings && hunk.heading ? { text: hunk.heading } : undefined
}

/** A file's own name, so that a permalink holds whichever other files the page shows. */
function fileIds(files: PatchFile[]): string[] {
  const uses = new Map<string, number>()
  return files.map(({ path }) => {
    const name = posix.basename(path).replace(/[^\w.-]/g, '_') || 'file'
    const count = (uses.get(name) ?? 0) + 1
    uses.set(name, count)
    return count === 1 ? name : `${name}~${count}`
  })
}
