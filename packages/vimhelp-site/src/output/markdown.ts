/** What the `markdown` command does: help files and patches in, named Markdown texts out. */
import { posix } from 'node:path'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { encodePath, remarkVimPatch, type TagTarget } from 'vimhelp-parser'
import type { PatchSource } from '../input/sources/types.ts'
import { diagnosticsOf } from '../manual/check/diagnostics.ts'
import { isInEditorManual, loadWithSiblings } from '../manual/check/siblings.ts'
import { editorOf } from '../manual/editors/index.ts'
import type { ManualSettings } from '../manual/load.ts'
import type { HelpDocument, Manual } from '../manual/types.ts'
import { tagUrl } from '../manual/urls.ts'
import { documentMarkdown, markdownPath, markdownUrl } from '../pages/markdown/document.ts'
import type { Diagnostic } from '../util/diagnostic.ts'
import { UserError } from '../util/errors.ts'
import { faultLines } from '../util/faults.ts'
import { pathAllocator } from '../util/page-paths.ts'
import type { Run } from '../util/reporter.ts'

/** Where the texts will be read: as one stream, as files, or as a GitHub wiki's pages. */
export type Layout = 'stream' | 'files' | 'wiki'

export interface Converted {
  path: string
  markdown: string
  diagnostics: Diagnostic[]
}

export async function convertToMarkdown(
  settings: ManualSettings,
  layout: Layout,
  run: Run,
): Promise<Converted[]> {
  const manual = await loadWithSiblings(settings, run)
  if (manual.errors.length > 0) throw new UserError(faultLines(manual.errors))
  const pageFrom = pageFinder(manual, layout)
  linkSiblingsOutside(manual, settings.outside?.[0]?.url)
  const pathOf = pathAllocator()
  const help = manual.documents.map((document) => ({
    path: markdownPath(pathOf(layout === 'wiki' ? wikiName(document.path) : document.path, 'help')),
    markdown: documentMarkdown(document, pageFrom(document)),
    diagnostics: diagnosticsOf(document.file),
  }))
  const patches = manual.patches.map((patch) => ({
    path: markdownPath(pathOf(posix.basename(patch.origin.replaceAll('\\', '/')), 'patches')),
    ...convertPatch(patch),
  }))
  return [...help, ...patches]
}

/** Whoever converts a few of an editor's own files will not convert the rest. */
function linkSiblingsOutside(manual: Manual, configured: string | undefined): void {
  const converted = new Set(manual.documents.map(({ path }) => path))
  for (const document of manual.documents.filter((one) => isInEditorManual(manual, one))) {
    const outside = configured ?? editorOf(document.source).outsideUrl
    visit(document.tree, 'link', (link) => {
      const target = link.data?.helpTarget
      if (!target || target.outside || converted.has(target.file)) return
      link.url = tagUrl({ ...target, outside }, document.page)
      link.data = { resolved: true }
    })
  }
}

/** A wiki has no folders, and names a page by its file less `.md`. */
function wikiName(path: string): string {
  return path.replaceAll('../', '').replace(/[/ ]/g, '-')
}

function pageFinder(
  manual: Manual,
  layout: Layout,
): (from: HelpDocument) => (target: TagTarget) => string | undefined {
  const converted = new Set(manual.documents.map(({ path }) => path))
  return (from) =>
    ({ file, outside }) => {
      if (outside) return undefined
      if (file === from.path || (layout === 'stream' && converted.has(file))) return ''
      // Any other sibling is taken to be converted by a run of its own.
      return layout === 'wiki' ? encodePath(wikiName(file)) : markdownUrl(from.path, file)
    }
}

function convertPatch({ changes, file }: PatchSource): Omit<Converted, 'path'> {
  const processor = unified().use(remarkVimPatch).use(remarkStringify)
  const markdown = processor.stringify({ type: 'root', children: changes })
  return { markdown, diagnostics: diagnosticsOf(file) }
}
