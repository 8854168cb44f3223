/** Gives tasks to other threads, and to this one whenever it has nothing else to do. */
import { setImmediate } from 'node:timers/promises'

interface Hands<Task, Result> {
  here(task: Task): Promise<Result>
  /** Its promise may be awaited late or never, as that of a `workerPool`. */
  elsewhere(task: Task): Promise<Result>
}

interface GivenAway<Task, Result> {
  task: Task
  result: Promise<Result>
  isSettled: boolean
}

/** Other threads are given this many tasks ahead, since this one may be busy for seconds. */
const mostAhead = 16
/** If a turn of the event loop is quicker than this, nothing else wants the thread. */
const idleTurnMs = 2

/** Yields each task with its result, in no fixed order, and holds few results at a time. */
export async function* shareOut<Task, Result>(
  tasks: Task[],
  { here, elsewhere }: Hands<Task, Result>,
): AsyncIterable<[Task, Result]> {
  const left = tasks.toReversed()
  const away = new Set<GivenAway<Task, Result>>()
  while (left.length > 0) {
    // Fewer toward the end, so that all threads finish together.
    while (away.size < Math.min(mostAhead, left.length / 2)) {
      const task = left.pop() as Task
      const one = { task, result: elsewhere(task), isSettled: false }
      void Promise.allSettled([one.result]).then(() => {
        one.isSettled = true
      })
      away.add(one)
    }
    const settled = [...away].filter(({ isSettled }) => isSettled)
    for (const one of settled) {
      away.delete(one)
      yield [one.task, await one.result]
    }
    if (settled.length === 0 && left.length > 0 && (await isIdle())) {
      const task = left.pop() as Task
      yield [task, await here(task)]
    }
  }
  for (const { task, result } of away) yield [task, await result]
}

async function isIdle(): Promise<boolean> {
  const asked = performance.now()
  await setImmediate()
  return performance.now() - asked < idleTurnMs
}
