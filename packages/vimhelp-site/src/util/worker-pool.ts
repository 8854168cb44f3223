/** The one way that work goes to other threads. `worker.ts` is the other end. */
import { join } from 'node:path'
import type { ResourceLimits, TransferListItem } from 'node:worker_threads'
import { Tinypool } from 'tinypool'
import { awaitedLater } from './awaited-later.ts'
import { UserError } from './errors.ts'
import { distFolder } from './install.ts'
import type { Answer } from './worker.ts'

export interface PoolOptions<Setup> {
  /** What each thread is told once, as it starts. */
  setup: Setup
  threads: number
  /** Ends the threads, and fails the tasks that are left. Idle threads keep no process alive. */
  signal: AbortSignal
  resourceLimits?: ResourceLimits
}

export type RunTask<Task, Result> = (
  task: Task,
  transferList?: TransferListItem[],
) => Promise<Result>

/**
 * Starts threads that run `NAME.worker.ts`. A task's promise may be awaited late or never: its
 * failure does not count as unhandled.
 */
export function workerPool<Setup, Task, Result>(
  name: string,
  { setup, threads, signal, resourceLimits }: PoolOptions<Setup>,
): RunTask<Task, Result> {
  signal.throwIfAborted()
  const pool = new Tinypool({
    filename: join(distFolder, `${name}.worker.js`),
    workerData: setup,
    minThreads: threads,
    maxThreads: threads,
    resourceLimits,
    // Tasks wait in their thread, which so never waits for the busy main one to hand it the next.
    concurrentTasksPerWorker: Number.POSITIVE_INFINITY,
    // Blocking between tasks would stop the thread's event loop, which reads git's output.
    useAtomics: false,
  })
  signal.addEventListener('abort', () => void pool.destroy(), { once: true })

  async function run(task: Task, transferList?: TransferListItem[]): Promise<Result> {
    signal.throwIfAborted()
    const answer: Answer<Result> = await pool
      .run(task, { transferList })
      .finally(() => signal.throwIfAborted())
    if ('refusal' in answer) throw new UserError(answer.refusal)
    return answer.result
  }
  return (task, transferList) => awaitedLater(run(task, transferList))
}
