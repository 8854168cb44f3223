/** Streams the diffs of commits out of git, a commit at a time. */
import { gitBytes, spawnGit } from '../../input/git/run.ts'
import { borrowObjects, decodeLines, plumbing, splitBefore } from './plumbing.ts'

export interface CommitDiff {
  id: string
  /** One git diff for each file. */
  files: string[]
}

export interface DiffOptions {
  /** Limits the diffs to what may be help in these folders. */
  helpFolders?: string[]
  encoding?: string
}

const diffTree = [...plumbing, 'diff-tree', '--stdin', '-r', '--root', '--ignore-submodules=none']

const patchFlags = [
  ...['--patch', '--unified=3', '--full-index', '--find-renames', '-l1000'],
  ...['--diff-algorithm=myers', '--indent-heuristic', '--no-ext-diff', '--no-textconv'],
  // As in `git show`, a merge has only what none of its parents had.
  '--cc',
  // No line of a diff starts with a NUL.
  ...['--encoding=UTF-8', '--format=%x00%H'],
]

/** Yields the commits that have a diff, in the order given. */
export async function* streamDiffs(
  dir: string,
  ids: string[],
  { helpFolders = [], encoding }: DiffOptions,
): AsyncGenerator<CommitDiff> {
  if (!ids[0]) return
  const { gitDir, remove } = await borrowObjects(dir, ids[0])
  try {
    const paths = helpFolders.flatMap(pathspecs)
    const args = ['--git-dir=.', ...diffTree, ...patchFlags, '--', ...paths]
    const { stdout, exited } = spawnGit(gitDir, args, { input: `${ids.join('\n')}\n` })
    for await (const record of records(stdout)) {
      const [head, ...parts] = splitBefore(record, 'diff --')
      const files = parts.map((part) => withoutHeadings(decodeLines(part, encoding)))
      if (head && files.length > 0) yield { id: head.toString('latin1', 1).trim(), files }
    }
    await exited
  } finally {
    await remove()
  }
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

/** What git puts after a hunk's ranges depends on the user's diff drivers. */
function withoutHeadings(diff: string): string {
  return diff.replace(/(\n@@+ [-+\d, ]+@@+) [^\n]*/g, '$1')
}
