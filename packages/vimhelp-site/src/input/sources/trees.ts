/** The two places that a source's files are read from: a folder and a commit. */
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { codeOf, reasonOf } from '../../util/errors.ts'
import { FileError } from '../../util/faults.ts'
import { displayPath, isInside } from '../../util/paths.ts'
import type { Reporter } from '../../util/reporter.ts'
import { maxFileBytes, tooLargeReason } from '../decode/unpack.ts'
import { listTree, readBlobs, type TreeFile } from '../git/objects.ts'
import type { FileTree } from './types.ts'

export function folderTree(root: string, reporter: Reporter): FileTree {
  const realRoot = realpathSync(root)
  const origin = (path: string): string => displayPath(join(root, path))

  /** A link out of the source could publish any file on the machine. */
  function staysInside(path: string): boolean {
    if (isInside(realRoot, realpathSync(join(root, path)))) return true
    reporter.notice(`${origin(path)}: left out, as it links to a place outside the source`)
    return false
  }

  function list(folder: string, deep: boolean): string[] {
    try {
      if (!staysInside(folder)) return []
      return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
        const path = posix.join(folder, entry.name)
        if (isHidden(entry.name)) return []
        if (entry.isDirectory()) return deep ? list(path, deep) : []
        return entry.isFile() || (entry.isSymbolicLink() && isUsableLink(path)) ? [path] : []
      })
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return []
      throw new FileError(origin(folder), reasonOf(error))
    }
  }

  function isUsableLink(path: string): boolean {
    try {
      return statSync(join(root, path)).isFile() && staysInside(path)
    } catch {
      // A broken link is listed, so that reading it reports it by name.
      return true
    }
  }

  return {
    origin,
    list: async (folder, deep) => list(folder, deep).sort(),
    read: async (paths) => paths.map((path) => readLimited(join(root, path))),
  }
}

export function readLimited(path: string): Uint8Array | Error {
  try {
    return tooLarge(statSync(path).size) ?? readFileSync(path)
  } catch (error) {
    return new Error(reasonOf(error))
  }
}

export async function commitTree(dir: string, commit: string): Promise<FileTree> {
  const files = new Map((await listTree(dir, commit, [])).map((file) => [file.path, file]))
  return {
    origin: (path) => path,
    async list(folder, deep) {
      const prefix = folder && `${folder}/`
      const isListed = (path: string): boolean => {
        const parts = path.slice(prefix.length).split('/')
        return path.startsWith(prefix) && (deep || parts.length === 1) && !parts.some(isHidden)
      }
      return [...files.keys()].filter(isListed).sort()
    },
    async read(paths) {
      const wanted = paths
        .map((path) => files.get(path))
        .filter((file): file is TreeFile => file !== undefined && !tooLarge(file.size))
      const blobs = await readBlobs(
        dir,
        wanted.map((file) => file.id),
      )
      const found = new Map(wanted.map((file, at) => [file.path, blobs[at]]))
      return paths.map(
        (path) =>
          found.get(path) ??
          tooLarge(files.get(path)?.size ?? 0) ??
          new Error('the repository lacks its content'),
      )
    },
  }
}

/** Also keeps `..` in a crafted commit from ever becoming part of an output path. */
function isHidden(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules'
}

function tooLarge(size: number): Error | undefined {
  return size > maxFileBytes ? new Error(tooLargeReason) : undefined
}
