/** Loads a manual so that a file which is named alone can still link to the files beside it. */
import { dirname, relative, resolve, sep } from 'node:path'
import { scanHelpTags, type TagIndex } from 'vimhelp-parser'
import { helpLanguage } from '../../input/sources/help-names.ts'
import { memo } from '../../util/memo.ts'
import type { Run } from '../../util/reporter.ts'
import { editorOf, editorOfTags } from '../editors/index.ts'
import { loadManual, type ManualSettings } from '../load.ts'
import type { Manual, ParsedDocument } from '../types.ts'
import { docFolderAbove, siblingTags } from './sibling-tags.ts'

export function loadWithSiblings(settings: ManualSettings, run: Run): Promise<Manual> {
  const named = new Set(settings.sources.map(({ path }) => path))
  const own: ManualSettings = { ...settings }
  own.beforeLinking = (all, tags) => {
    const loaded = new Set(all.map(diskPath))
    const alone = all.filter((document) => named.has(diskPath(document)))
    for (const source of new Set(alone.map((document) => document.source))) {
      const documents = alone.filter((document) => document.source === source)
      addSiblings(tags, documents, loaded, settings.encoding)
    }
    // An editor's own files have all of its tags beside them, of the right version too.
    if (alone.some((document) => isInEditorManual({ tags }, document))) own.outside ??= []
  }
  return loadManual(own, run)
}

export function isInEditorManual(
  { tags }: Pick<Manual, 'tags'>,
  { context }: ParsedDocument,
): boolean {
  const isOwn = (tag: string): boolean => tags.get(tag, context)?.source === context.source
  return editorOfTags(isOwn) !== undefined
}

function diskPath({ file }: ParsedDocument): string {
  return resolve(file.path)
}

/** `documents` are those of one folder. */
function addSiblings(
  tags: TagIndex,
  documents: ParsedDocument[],
  loaded: Set<string>,
  encoding: string | undefined,
): void {
  const [first] = documents
  if (!first) return
  const folder = dirname(diskPath(first))
  // Outside a doc folder, a neighbour may well be a copy or another manual: its tags cannot clash.
  const owners = new Map(docFolderAbove(folder) ? documents.map((one) => [one.path, one]) : [])
  const source = first.source.name
  for (const [path, names] of siblingTags(folder, loaded, encoding, editorOf(first.source))) {
    const file = relative(folder, path).split(sep).join('/')
    const lang = helpLanguage(path)
    for (const name of names) {
      const earlier = tags.add({ name, file, lang, source })
      const owner = earlier && owners.get(earlier.file)
      if (owner) reportDuplicate(owner, name, file)
    }
  }
}

const tagPositions = memo(
  ({ text }: ParsedDocument) => new Map(scanHelpTags(text).map((tag) => [tag.name, tag])),
)

function reportDuplicate(document: ParsedDocument, name: string, other: string): void {
  const place = tagPositions(document).get(name)
  const origin = { place, ruleId: 'duplicate-tag', source: 'vimhelp' }
  document.file.message(`duplicate tag "${name}", also defined in ${other}`, origin).fatal = true
}
