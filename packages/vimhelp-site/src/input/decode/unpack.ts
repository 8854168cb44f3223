/** Patches are often downloaded gzipped, and Vim reads gzipped help. */
import { gunzipSync } from 'node:zlib'
import { codeOf, reasonOf } from '../../util/errors.ts'
import { FileError } from '../../util/faults.ts'

/** Sixteen times Vim's largest help file. */
export const maxFileBytes = 32 * 1024 * 1024
export const tooLargeReason = `larger than the limit of ${maxFileBytes / 1024 / 1024} MB for one file`

/** How the formats that are not read start, as Latin-1. */
const otherFormats: [start: string, name: string][] = [
  ['BZh91AY', 'bzip2'],
  ['\xfd7zXZ\0', 'xz'],
  ['\x28\xb5\x2f\xfd', 'zstd'],
  ['PK\x03\x04', 'zip'],
]

/** The content decides, since browsers unpack some downloads and keep the `.gz`. */
export function unpacked(bytes: Buffer, origin: string): Buffer {
  const start = bytes.toString('latin1', 0, 8).replace(/^BZh\d/, 'BZh9')
  const other = otherFormats.find(([mark]) => start.startsWith(mark))?.[1]
  if (other) throw new FileError(origin, `a binary file, packed with ${other}; unpack it first`)
  if (!start.startsWith('\x1f\x8b')) return bytes
  try {
    return gunzipSync(bytes, { maxOutputLength: maxFileBytes })
  } catch (error) {
    const isTooLarge = codeOf(error) === 'ERR_BUFFER_TOO_LARGE'
    const reason = isTooLarge
      ? `unpacked, it is ${tooLargeReason}`
      : `a damaged gzip file (${reasonOf(error)})`
    throw new FileError(origin, reason)
  }
}

/** The name of what a file holds. */
export function unpackedName(path: string): string {
  return path.replace(/\.gz$/i, '')
}
