import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { root } from '../../../../scripts/lib/root.ts'
import { tempFolder } from '../../../../scripts/lib/testing.ts'
import { UserError } from '../../src/util/errors.ts'

const util = pathToFileURL(join(root, 'packages/vimhelp-site/src/util')).href
const distFolder = tempFolder({
  'package.json': '{ "type": "module" }',
  'echo.worker.js': `
    import { setTimeout } from 'node:timers/promises'
    import { UserError } from '${util}/errors.ts'
    import { worker } from '${util}/worker.ts'
    export default worker((heard) => async ({ word, ms }) => {
      await setTimeout(ms)
      if (word === 'bad') throw new UserError('a bad word')
      if (word === 'bug') throw new TypeError('a bug')
      heard.push(word)
      return heard.join(' ')
    }, ({ word }) => word === 'urgent')`,
})
vi.doMock('../../src/util/install.ts', () => ({ distFolder }))
const { workerPool } = await import('../../src/util/worker-pool.ts')

function start() {
  const stop = new AbortController()
  return { stop, run: workerPool('echo', { setup: ['setup'], threads: 1, signal: stop.signal }) }
}

test('a thread takes its tasks in turn, and goes on after a failure of either kind', async () => {
  const { stop, run } = start()
  const tasks = [{ word: 'slow', ms: 50 }, { word: 'bad' }, { word: 'bug' }, { word: 'quick' }]
  const [slow, bad, bug, quick] = tasks.map((task) => run(task))
  expect([await slow, await quick]).toEqual(['setup slow', 'setup slow quick'])
  await expect(bad).rejects.toStrictEqual(new UserError('a bad word'))
  await expect(bug).rejects.toBeInstanceOf(TypeError)
  stop.abort()
})

test('an urgent task does not wait for its turn', async () => {
  const { stop, run } = start()
  run({ word: 'endless', ms: 1e9 })
  expect(await run({ word: 'urgent' })).toBe('setup urgent')
  stop.abort()
})

test('an abort fails waiting and later tasks with its reason', async () => {
  const { stop, run } = start()
  const waiting = run({ word: 'endless', ms: 1e9 })
  stop.abort(new Error('enough'))
  await expect(waiting).rejects.toThrow('enough')
  await expect(run({ word: 'late' })).rejects.toThrow('enough')
})
