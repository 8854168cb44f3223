/** What plain `git log` says about a repository's help. It shares no code with the generator. */
import { isUtf8 } from 'node:buffer'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import type { ShownFile } from '../patches/shown.ts'

export interface LoggedCommit {
  id: string
  files: ShownFile[]
}

const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }
const helpFiles = ['txt', '??x'].map((ending) => `:(glob,icase)**/doc/**/*.${ending}`)

export function git(repository: string, args: string[], input?: string): string {
  const options = { cwd: repository, env, input, maxBuffer: 1 << 30 }
  return execFileSync('git', args, options).toString()
}

/** The commits that change a help file in a `doc` folder, oldest first. */
export async function* helpCommits(repository: string, range: string): AsyncIterable<LoggedCommit> {
  const flags = ['-p', '--cc', '-M', '--full-history', '--date-order', '--reverse']
  const args = ['-c', 'core.quotePath=false', 'log', ...flags, '--format=commit %H']
  const child = spawn('git', [...args, '--end-of-options', range, '--', ...helpFiles], {
    cwd: repository,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  let commit: LoggedCommit | undefined
  /** The number of marker columns, once inside a hunk. */
  let width = 0
  for await (const line of linesOf(child.stdout.setEncoding('latin1'))) {
    const file = commit?.files.at(-1)
    if (line.startsWith('commit ')) {
      if (commit?.files.length) yield commit
      commit = { id: line.slice(7), files: [] }
      width = 0
    } else if (line.startsWith('diff --')) {
      commit?.files.push({ path: line.replace(/^diff --(cc |git .* b\/)/, ''), lines: [] })
      width = 0
    } else if (line.startsWith('@@')) width = line.indexOf(' ') - 1
    else if (width > 0 && /^[ +-]/.test(line)) {
      const marker = /[+-]/.exec(line.slice(0, width))?.[0] ?? ' '
      file?.lines.push(marker + line.slice(width))
    }
  }
  if (commit?.files.length) yield commit
  if ((await closed)[0] !== 0) throw new Error('git log failed')
}

/** Those of `candidates` that `git log -S` reports for the text. */
export function pickaxe(repository: string, text: string, candidates: string[]): string[] {
  if (candidates.length === 0) return []
  const args = ['log', '--no-walk=unsorted', '--stdin', '--format=%H', `-S${text}`]
  const found = git(repository, [...args, '--', ...helpFiles], `${candidates.join('\n')}\n`)
  return candidates.filter((id) => found.includes(id))
}

async function* linesOf(chunks: AsyncIterable<string>): AsyncIterable<string> {
  const legacy = new TextDecoder('windows-1252')
  let rest = ''
  for await (const chunk of chunks) {
    const lines = (rest + chunk).split('\n')
    rest = lines.pop() ?? ''
    for (const line of lines) {
      const bytes = Buffer.from(line, 'latin1')
      yield isUtf8(bytes) ? bytes.toString() : legacy.decode(bytes, { stream: true })
    }
  }
}
