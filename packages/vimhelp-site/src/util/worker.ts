/** A thread's end of `worker-pool.ts`. */
import { setImmediate } from 'node:timers/promises'
import { Tinypool } from 'tinypool'
import { UserError } from './errors.ts'
import { inTurn } from './in-turn.ts'
import { memo } from './memo.ts'

/** A `UserError` would lose its class on the way, so it travels as its message. */
export type Answer<Result> = { result: Result } | { refusal: string }

/**
 * The default export of a `*.worker.ts`. `start` gets the pool's `setup`. Tasks run in turn, but for
 * urgent ones, which start as they arrive.
 */
export function worker<Setup, Task, Result>(
  start: (setup: Setup) => (task: Task) => Promise<Result>,
  isUrgent?: (task: Task) => boolean,
): (task: Task) => Promise<Answer<Result>> {
  const handler = memo(() => start(Tinypool.workerData as Setup))
  const queued = inTurn(async (task: Task) => {
    // Tasks arrive only through the event loop.
    await setImmediate()
    return handler()(task)
  })
  return async (task) => {
    try {
      return { result: await (isUrgent?.(task) ? handler() : queued)(task) }
    } catch (error) {
      if (error instanceof UserError) return { refusal: error.message }
      throw error
    }
  }
}
