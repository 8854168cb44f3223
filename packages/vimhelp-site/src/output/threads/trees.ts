/** Shares a large manual's files among threads, which `trees.worker.ts` runs. */
import { availableParallelism } from 'node:os'
import { parseHelp, type TagIndex } from 'vimhelp-parser'
import type { Settings } from '../../config/types.ts'
import type { HeldFile, OtherThreads } from '../../manual/held-file.ts'
import { linkTree } from '../../manual/link-file.ts'
import type { ParsedFile } from '../../manual/parse-file.ts'
import { memo } from '../../util/memo.ts'
import { workerPool } from '../../util/worker-pool.ts'
import type { LinkAnswer, TreeTask } from './tasks.ts'

/** Each thread compiles and warms up the same code again, which less text does not repay. */
const leastCharacters = 1_500_000
const mostThreads = 4
/** Of an even share of the text. The main thread starts first, and its files are simpler. */
const mainShare = 1.25

/** Dates need every tree on the main thread, so a build with history has no such threads. */
export function treeThreads(
  { diffs }: Pick<Settings, 'diffs'>,
  signal: AbortSignal,
): OtherThreads | undefined {
  if (diffs !== 'none') return undefined
  return (texts) => {
    const repaid = Math.floor(lengthOf(texts) / leastCharacters)
    const count = Math.min(repaid, availableParallelism(), mostThreads)
    return count < 2 ? [] : holdOnThreads(texts, count, signal)
  }
}

/** `count` includes the main thread. The longest texts go first, each to the thread that has least. */
export function holdOnThreads(
  texts: string[],
  count: number,
  signal: AbortSignal,
): (HeldFile | undefined)[] {
  const kept = keptByMain(texts, (mainShare * lengthOf(texts)) / count)
  const threads = Array.from({ length: count - 1 }, () => ({ hold: startThread(signal), load: 0 }))
  const held: (HeldFile | undefined)[] = []
  for (const [file, text] of [...texts.entries()].sort(([, a], [, b]) => b.length - a.length)) {
    if (kept.has(file)) continue
    const thread = threads.reduce((least, one) => (one.load < least.load ? one : least))
    thread.load += text.length
    held[file] = thread.hold(file, text)
  }
  return held
}

/**
 * All threads should finish parsing together, and the main one has the most to do afterwards. So
 * it keeps the files with the fewest examples, which are the quickest to render.
 */
function keptByMain(texts: string[], characters: number): Set<number> {
  const files = texts.map((text, file) => ({ text, file, density: exampleDensity(text) }))
  const kept = new Set<number>()
  let room = characters
  for (const { text, file } of files.sort((a, b) => a.density - b.density)) {
    if (text.length > room) continue
    room -= text.length
    kept.add(file)
  }
  return kept
}

function exampleDensity(text: string): number {
  return text.split('>\n').length / text.length
}

function lengthOf(texts: string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0)
}

/** What it gives starts to parse a file at once. */
function startThread(signal: AbortSignal): (file: number, text: string) => HeldFile {
  const send = workerPool<undefined, TreeTask, unknown>('trees', {
    setup: undefined,
    threads: 1,
    signal,
  })
  const ask = <Answer>(task: TreeTask): Promise<Answer> => send(task) as Promise<Answer>
  const tell = memo((tags: TagIndex) => ask({ kind: 'tags', targets: tags.all() }))
  return (file, text) => {
    const parsed = ask<ParsedFile>({ kind: 'parse', file, text })
    return {
      parse: () => parsed,
      async link(request, tags) {
        const [, answer] = await Promise.all([
          tell(tags),
          ask<LinkAnswer>({ kind: 'link', file, request }),
        ])
        return {
          ...answer,
          isElsewhere: true,
          tree: memo(() => linkTree(parseHelp(text), request, tags)),
          anchors: () => answer.anchors,
          run: ({ name }, input) => ask({ kind: 'job', file, name, input }),
        }
      },
    }
  }
}
