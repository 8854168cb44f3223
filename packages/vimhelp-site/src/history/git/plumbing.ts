/** What every question about history has in common: how git is asked, and how its bytes are read. */
import { isUtf8 } from 'node:buffer'
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import iconv from 'iconv-lite'
import { git } from '../../input/git/run.ts'

/**
 * History uses plumbing commands only. They ignore the settings that shape `git log` and
 * `git diff`; the few that they do read are fixed here or by a flag.
 */
export const plumbing: string[] = [
  '--no-replace-objects',
  ...['-c', 'diff.suppressBlankEmpty=false'],
  ...['-c', 'core.attributesFile=/dev/null'],
  // git gives no diff of a larger file, and calls it binary.
  ...['-c', 'core.bigFileThreshold=16m'],
]

/**
 * An empty repository that borrows the objects of the one in `dir`. It has none of that one's
 * attributes, which no flag turns off, and no remote to fetch a missing object from.
 */
export async function borrowObjects(
  dir: string,
  someId: string,
): Promise<{ gitDir: string; remove(): Promise<void> }> {
  const objects = await git(dir, ['rev-parse', '--git-path', 'objects'])
  // git before 2.29 knows only SHA-1, and refuses a repository that names its format.
  const format = 'repositoryFormatVersion = 1\n[extensions]\nobjectFormat = sha256'
  const gitDir = await mkdtemp(join(tmpdir(), 'vimhelp-site-git-'))
  await mkdir(join(gitDir, 'refs'))
  await mkdir(join(gitDir, 'objects/info'), { recursive: true })
  const files = {
    HEAD: 'ref: refs/heads/none',
    config: `[core]\nbare = true\n${someId.length === 64 ? format : ''}`,
    'objects/info/alternates': JSON.stringify(resolve(dir, objects)),
  }
  for (const [name, text] of Object.entries(files)) await writeFile(join(gitDir, name), `${text}\n`)
  return { gitDir, remove: () => rm(gitDir, { recursive: true, force: true }) }
}

/** UTF-8, except for the lines that are not: one diff can hold both sides of a conversion. */
export function decodeLines(bytes: Buffer, encoding = 'windows-1252'): string {
  if (isUtf8(bytes)) return bytes.toString()
  const legacy = iconv.encodingExists(encoding) && !/^u(tf|cs)/i.test(encoding)
  return splitBefore(bytes, '')
    .map((line) =>
      isUtf8(line) ? line.toString() : iconv.decode(line, legacy ? encoding : 'windows-1252'),
    )
    .join('')
}

/** Cuts `bytes` before each line that starts with `opening`. */
export function splitBefore(bytes: Buffer, opening: string): Buffer[] {
  const parts: Buffer[] = []
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(`\n${opening}`, start) + 1 || bytes.length
    parts.push(bytes.subarray(start, end))
    start = end
  }
  return parts
}
