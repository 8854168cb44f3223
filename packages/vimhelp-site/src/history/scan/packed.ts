/**
 * An edit is packed into bytes as soon as it is made. The scan's heap then stays small, and the cache
 * and the main thread get copies of bytes rather than of a million objects.
 */
import { deserialize, serialize } from 'node:v8'
import type { HelpEdit, Scan } from './types.ts'

export interface PackedEdit extends Pick<HelpEdit, 'files' | 'otherPaths'> {
  rest: Uint8Array
}

export function packEdit({ files, otherPaths, ...rest }: HelpEdit): PackedEdit {
  // The paths are slices of the diff, which they would keep in memory.
  return { files: structuredClone(files), otherPaths, rest: serialize(rest) }
}

export function unpackScan(scan: Scan<PackedEdit>): Scan {
  const unpack = ({ rest, ...paths }: PackedEdit): HelpEdit => ({ ...deserialize(rest), ...paths })
  const commits = scan.commits.map((one) => ({ ...one, edit: one.edit && unpack(one.edit) }))
  return { ...scan, commits }
}
