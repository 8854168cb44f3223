import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { shareOut } from '../../../src/pages/changes/share-out.ts'
import { awaitedLater } from '../../../src/util/awaited-later.ts'

const tasks = Array.from({ length: 100 }, (_, at) => at)

test('each task is done once, here too while the other threads are slow', async () => {
  const { promise: helped, resolve } = Promise.withResolvers()
  const done = await Array.fromAsync(
    shareOut(tasks, {
      async here(task) {
        resolve(undefined)
        return `here ${task}`
      },
      elsewhere: (task) => helped.then(() => `elsewhere ${task}`),
    }),
  )
  expect(done.map(([task]) => task).sort((a, b) => a - b)).toEqual(tasks)
  const places = done.map(([task, result]) => result.replace(` ${task}`, ''))
  expect(new Set(places)).toEqual(new Set(['here', 'elsewhere']))
})

test("another thread's failure ends the work", async () => {
  const fail = () => awaitedLater(Promise.reject(new Error('no memory')))
  const all = shareOut(tasks, { here: () => setImmediate(), elsewhere: fail })
  await expect(Array.fromAsync(all)).rejects.toThrow('no memory')
})
