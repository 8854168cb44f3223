/** Finds the help files and patches in a tree, and decodes them. */
import { posix } from 'node:path'
import type { VFileMessage } from 'vfile-message'
import { looksLikePatch, scanHelpTags } from 'vimhelp-parser'
import { UserError } from '../../util/errors.ts'
import { FileError, faultOf, unreadable } from '../../util/faults.ts'
import { decodeText } from '../decode/index.ts'
import { unpackedName } from '../decode/unpack.ts'
import { helpLanguage, helpNameIn } from './help-names.ts'
import { NoDiffError, readPatchSource, seriesNames } from './patch-source.ts'
import type { FileTree, HelpFile, PatchSource } from './types.ts'

export interface FoundFiles {
  helpFolders: string[]
  files: HelpFile[]
  patches: PatchSource[]
  errors: VFileMessage[]
  /** Files that hold nothing to show. Among others they are left out; alone they are errors. */
  empty: VFileMessage[]
}

/** Where help lives under a root, most specific first: Vim's repository, then a runtime folder. */
const layouts = [
  { help: 'runtime/doc', packs: 'runtime/pack/dist/opt' },
  { help: 'doc', packs: 'pack/dist/opt' },
]

const patchName = /\.(d?patch|(deb)?diff|mbox|eml)$|(^|\/)\d+\.\d+[a-z]?\.\d+$/i

export function isSourceName(path: string): boolean {
  return isHelpName(path) || patchName.test(unpackedName(path))
}

function isHelpName(path: string): boolean {
  return helpLanguage(unpackedName(path)) !== undefined
}

export async function scanTree(
  tree: FileTree,
  encoding?: string,
  folder?: string,
): Promise<FoundFiles> {
  if (folder === undefined) {
    for (const { help, packs } of layouts) {
      const paths = (await tree.list(help, true)).filter(isHelpName)
      if (paths.length === 0) continue
      const helpFolders = [help, `${packs}/*/doc`]
      const packPaths = (await tree.list(packs, true)).filter((at) => helpNameIn(helpFolders, at))
      const main = await scanFiles(tree, paths, helpFolders, encoding)
      const packed = await scanFiles(tree, packPaths, helpFolders, encoding)
      main.files.push(...withoutRepeats(packed.files, main.files))
      main.errors.push(...packed.errors)
      main.empty.push(...packed.empty)
      return { ...main, helpFolders: packPaths.length > 0 ? helpFolders : [help] }
    }
  }
  const help = folder ?? ''
  const all = await tree.list(help, true)
  const series = new Set(await inSeries(tree, all, help))
  const paths = new Set([...series, ...all.filter(isSourceName)])
  return scanFiles(tree, [...paths], [help], encoding, series)
}

/** quilt's patches may have any name. Only files that the tree lists are taken from its `series`. */
async function inSeries(tree: FileTree, paths: string[], folder: string): Promise<string[]> {
  const known = new Set(paths)
  const [bytes] = await tree.read([posix.join(folder, 'series')].filter((at) => known.has(at)))
  const names = bytes instanceof Uint8Array ? seriesNames(Buffer.from(bytes).toString()) : []
  return names.map((name) => posix.join(folder, name)).filter((path) => known.has(path))
}

export async function scanFiles(
  tree: Pick<FileTree, 'read' | 'origin'>,
  listed: string[],
  helpFolders: string[],
  encoding?: string,
  series?: Set<string>,
): Promise<FoundFiles> {
  const scan: FoundFiles = { helpFolders, files: [], patches: [], errors: [], empty: [] }
  const known = new Set(listed)
  // `gzip --keep` leaves the same file twice.
  const paths = listed.filter(
    (path) => path === unpackedName(path) || !known.has(unpackedName(path)),
  )
  const contents = await tree.read(paths)
  for (const [at, path] of paths.entries()) {
    const origin = tree.origin(path)
    const bytes = contents[at] ?? new Error('it could not be read')
    try {
      if (bytes instanceof Error) throw new FileError(origin, bytes.message)
      const file = { origin, ...decodeText(bytes, origin, encoding) }
      const name = helpNameIn(helpFolders, unpackedName(path))
      if (!/\S/.test(file.text)) scan.empty.push(unreadable(origin, 'the file is empty'))
      // People save patches from the web as .txt, so the content decides.
      else if (series?.has(path) || patchName.test(unpackedName(path)) || looksLikePatch(file.text))
        scan.patches.push(readPatchSource(file))
      else if (name) scan.files.push({ ...file, name, repositoryPath: path })
      else throw new FileError(origin, 'neither a help file (.txt, .jax, ...) nor a patch')
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      scan[error instanceof NoDiffError ? 'empty' : 'errors'].push(faultOf(error))
    }
  }
  return scan
}

/** Vim ships some packages' help twice. A file whose tags the manual mostly has is such a copy. */
function withoutRepeats(packed: HelpFile[], main: HelpFile[]): HelpFile[] {
  if (packed.length === 0) return []
  const tagsOf = (file: HelpFile): string[] => scanHelpTags(file.text).map((tag) => tag.name)
  const starred = new Set(packed.flatMap(tagsOf).map((tag) => `*${tag}*`))
  // Scanning the whole manual would hold up the start of every build.
  const mayRepeat = ({ text }: HelpFile): boolean =>
    text.match(/\*[^\s*|]+\*/g)?.some((word) => starred.has(word)) ?? false
  const known = new Set(main.filter(mayRepeat).flatMap(tagsOf))
  return packed.filter((file) => {
    const tags = tagsOf(file)
    return tags.filter((tag) => known.has(tag)).length * 2 <= tags.length
  })
}
