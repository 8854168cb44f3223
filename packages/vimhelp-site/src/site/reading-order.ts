/** Puts a site's help files in reading order and in groups: the file list, previous and next. */
import type { TagIndex } from 'vimhelp-parser'
import { encodePath } from 'vimhelp-parser'
import { profileOf } from '../manual/editors/index.ts'
import type { EditorProfile } from '../manual/editors/profile.ts'
import { languagesOf, manualOf, stemOf, subjectOf } from '../manual/languages.ts'
import { mainFile } from '../manual/main-file.ts'
import type { HelpDocument, Manual } from '../manual/types.ts'
import { groupBy } from '../util/group-by.ts'
import type { FileGroup, FileLink, FileList } from './model/index.ts'

const mostListed = 400
const longestGroup = 100

export interface OrderedFile {
  document: HelpDocument
  title?: string
  part?: string
  group?: string
}

/** For each language, main one first: every file once, translated where it can be. */
export type ReadingOrder = Map<string, OrderedFile[]>

export function readingOrderOf({ documents: all, tags }: Manual): ReadingOrder {
  const subjects = [...groupBy(all, subjectOf).values()]
  const orderIn = (lang: string): OrderedFile[] => {
    const documents = subjects.flatMap((versions) => {
      const found = [lang, 'en'].map((wanted) => versions.filter((one) => one.lang === wanted))
      return found.find(({ length }) => length > 0) ?? versions
    })
    const manuals = [...groupBy(documents, manualOf).values()]
    return manuals.flatMap((files) => {
      const profile = profileOf(files[0]?.source)
      return profile ? editorOrder(files, profile, tags) : pluginOrder(files, manuals.length > 1)
    })
  }
  return new Map(languagesOf(all).map((lang) => [lang, orderIn(lang)]))
}

function editorOrder(
  documents: HelpDocument[],
  profile: EditorProfile,
  tags: TagIndex,
): OrderedFile[] {
  const byPath = new Map(documents.map((document) => [document.path, document]))
  const byName = new Map(documents.map((document) => [`${stemOf(document)}.txt`, document]))
  const help = byName.get(profile.mainFile)
  const rows = profile.contents(help?.text ?? '')
  // A row such as |tutor| leads into a file that has a row of its own further down.
  const holderOf = (tag: string): HelpDocument | undefined =>
    byPath.get(tags.get(tag, help?.context)?.file ?? '')
  const namesake = (tag: string): HelpDocument | undefined =>
    byName.get(tag) ?? (byName.get(`${tag}.txt`) === holderOf(tag) ? holderOf(tag) : undefined)
  const named = new Set(rows.map(({ tag }) => namesake(tag)))
  const order = new Map<HelpDocument, OrderedFile>()
  for (const { tag, ...row } of rows) {
    const document = namesake(tag) ?? (named.has(holderOf(tag)) ? undefined : holderOf(tag))
    if (document && !order.has(document)) order.set(document, { document, ...row })
  }
  const { part } = [...order.values()].at(-1) ?? {}
  const rest = order.size > 0 ? 'Other files' : undefined
  const others = documents
    .filter((document) => !order.has(document))
    .toSorted((a, b) => Number(!profile.groupOf?.(a.name)) - Number(!profile.groupOf?.(b.name)))
    .map((one) => ({ ...titled(one, true), part, group: profile.groupOf?.(one.name) ?? rest }))
  const groups = groupBy([...order.values(), ...others], (file) => `${file.part}\n${file.group}`)
  return [...groups.values()].flat()
}

/** The main file, the rest of the top folder, then a group for each other folder. */
function pluginOrder(documents: HelpDocument[], isOneOfMany: boolean): OrderedFile[] {
  const main = mainFile(documents)
  const part = isOneOfMany ? main?.source.name : undefined
  const folderOf = (document: HelpDocument): string | undefined =>
    document === main ? undefined : /^(.*)\//.exec(document.name)?.[1]
  const rank = (document: HelpDocument): number =>
    document === main ? 0 : folderOf(document) ? 2 : 1
  const folders = groupBy(
    documents.toSorted((a, b) => rank(a) - rank(b)),
    folderOf,
  )
  return [...folders].flatMap(([group, files]) =>
    files.map((one) => ({ ...titled(one), part, group })),
  )
}

/** A file without a title that is all one section goes by that section's heading. So does any of an editor's. */
function titled(document: HelpDocument, byFirstSection = false): OrderedFile {
  const { title, firstHeading, sections } = document.front
  return { document, title: title ?? (byFirstSection || sections === 1 ? firstHeading : undefined) }
}

export function fileLink({ document, title }: OrderedFile): FileLink {
  return { name: stemOf(document).replace(/^.*\//, ''), title, path: encodePath(document.page) }
}

/** A part's name stands above the first of its groups only. */
export function fileGroups(order: OrderedFile[]): FileGroup[] {
  const groups: FileGroup[] = []
  order.forEach((file, at) => {
    const before = order[at - 1]
    const opensPart = !before || before.part !== file.part
    if (opensPart || before.group !== file.group) {
      groups.push({ part: opensPart ? file.part : undefined, title: file.group, files: [] })
    }
    groups.at(-1)?.files.push(fileLink(file))
  })
  return groups
}

/**
 * Every page lists the files, so a site's size would grow with the square of their number. Past
 * `mostListed` files a page lists only its own group, and groups are kept short.
 */
export function fileList(order: OrderedFile[]): FileList {
  const groups = fileGroups(order)
  const isLong = order.length > mostListed
  return { groups: isLong ? shortGroups(groups) : groups, isLong }
}

function shortGroups(groups: FileGroup[]): FileGroup[] {
  return groups.flatMap(({ part, title, files }) => {
    if (files.length <= longestGroup) return { part, title: title ?? files[0]?.name, files }
    return Array.from({ length: Math.ceil(files.length / longestGroup) }, (_, at) => {
      const some = files.slice(at * longestGroup, (at + 1) * longestGroup)
      const range = `${some[0]?.name} to ${some.at(-1)?.name}`
      return {
        part: at === 0 ? part : undefined,
        title: title ? `${title}: ${range}` : range,
        files: some,
      }
    })
  })
}
