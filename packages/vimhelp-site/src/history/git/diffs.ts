/** Streams the diffs of commits out of git, a commit at a time. */
import { gitBytes, spawnGit } from '../../git/run.ts'
import { decodeLines, plumbing, splitBefore } from './plumbing.ts'

export interface CommitDiff {
  id: string
  /** One git diff for each file. */
  files: string[]
}

export interface DiffOptions {
  /** Limits the diffs to what may be help in these folders. */
  helpFolders?: string[]
  encoding?: string
  signal?: AbortSignal
}

/** A file whose diff is larger than this is named but not shown. */
export const maxFileDiffBytes: number = 16 * 2 ** 20

const diffTree = [...plumbing, 'diff-tree', '--stdin', '-r', '--root', '--ignore-submodules=none']

const patchFlags = [
  ...['--patch', '--unified=3', '--full-index', '--find-renames', '-l1000'],
  ...['--diff-algorithm=myers', '--indent-heuristic', '--no-ext-diff', '--no-textconv'],
  // As in `git show`, a merge has only what none of its parents had.
  '--cc',
  // Attributes can call any file binary, so the content decides instead; see `fileDiff`.
  '--text',
  // No line of a diff starts with a NUL.
  ...['--encoding=UTF-8', '--format=%x00%H'],
]

/** Yields the commits that have a diff, in the order given. */
export async function* streamDiffs(
  dir: string,
  ids: string[],
  { helpFolders = [], encoding, signal }: DiffOptions,
): AsyncGenerator<CommitDiff> {
  if (ids.length === 0) return
  const args = [...diffTree, ...patchFlags, '--', ...helpFolders.flatMap(pathspecs)]
  const { stdout, exited } = spawnGit(dir, args, { input: `${ids.join('\n')}\n`, signal })
  for await (const record of records(stdout)) {
    const [head, ...parts] = splitBefore(record, 'diff --')
    const files = parts
      .filter((part) => part.length <= maxFileDiffBytes)
      .map((part) => fileDiff(part, encoding))
    if (head && parts.length > 0) yield { id: head.toString('latin1', 1).trim(), files }
  }
  await exited
}

/** The paths that each commit changed. This compares trees only, so it is cheap for any size. */
export async function changedPaths(dir: string, ids: string[]): Promise<Map<string, string[]>> {
  const paths = new Map(ids.map((id): [string, string[]] => [id, []]))
  if (ids.length === 0) return paths
  const args = [...diffTree, '-c', '--name-only', '--no-renames', '-z']
  const output = await gitBytes(dir, args, { input: `${ids.join('\n')}\n` })
  let current: string[] | undefined
  for (const word of decodeLines(output).split('\0')) {
    if (paths.has(word)) current = paths.get(word)
    else if (word) current?.push(word)
  }
  return paths
}

function pathspecs(folder: string): string[] {
  const literal = (part: string): string => (part === '*' ? part : part.replace(/[*?[\\]/g, '\\$&'))
  const prefix = folder ? `${folder.split('/').map(literal).join('/')}/` : ''
  return ['[tT][xX][tT]', '??[xX]'].map((ending) => `:(top,glob)${prefix}**/*.${ending}`)
}

async function* records(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pending: Buffer[] = []
  for await (const chunk of stream) {
    for (const part of splitBefore(chunk, '\0')) {
      if (part[0] === 0 && pending.at(-1)?.at(-1) === 10) {
        yield Buffer.concat(pending)
        pending = []
      }
      pending.push(part)
    }
  }
  if (pending.length > 0) yield Buffer.concat(pending)
}

function fileDiff(bytes: Buffer, encoding?: string): string {
  if (bytes.includes(0)) {
    const header = bytes.subarray(0, bytes.indexOf('\n--- ') + 1)
    return `${decodeLines(header)}Binary files differ\n`
  }
  // What git puts after a hunk's ranges depends on the user's attributes and diff drivers.
  return decodeLines(bytes, encoding).replace(/(\n@@+ [-+\d, ]+@@+) [^\n]*/g, '$1')
}
