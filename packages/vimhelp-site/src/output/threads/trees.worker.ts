/** A thread that holds some of a manual's files: see `manual/held-file.ts`. */
import { TagIndex } from 'vimhelp-parser'
import { type HeldFile, heldHere, type LinkedFile } from '../../manual/held-file.ts'
import { parsedTree } from '../../manual/parse-file.ts'
import type { TreeJob } from '../../manual/types.ts'
import { articleJob } from '../../pages/help/article.ts'
import { previewsJob } from '../../pages/help/previews.ts'
import { markdownJob } from '../../pages/markdown/document.ts'
import { passagesJob } from '../../pages/search/manual.ts'
import { worker } from '../../util/worker.ts'
import type { LinkAnswer, TreeTask } from './tasks.ts'

const allJobs: TreeJob<unknown, unknown>[] = [articleJob, markdownJob, passagesJob, previewsJob]
const jobs = new Map(allJobs.map((job) => [job.name, job]))

const held = new Map<number, HeldFile>()
const linked = new Map<number, LinkedFile>()
const tags = new TagIndex()

async function perform(task: TreeTask): Promise<unknown> {
  switch (task.kind) {
    case 'parse':
      held.set(task.file, heldHere(parsedTree(task.text)))
      return known(held, task.file).parse()
    case 'tags':
      for (const target of task.targets) tags.add(target)
      return undefined
    case 'link': {
      const file = await known(held, task.file).link(task.request, tags)
      linked.set(task.file, file)
      const { stamp, messages } = file
      return { stamp, messages, anchors: file.anchors() } satisfies LinkAnswer
    }
    case 'job':
      return known(linked, task.file).run(known(jobs, task.name), task.input)
  }
}

function known<Key, Value>(map: Map<Key, Value>, key: Key): Value {
  const value = map.get(key)
  if (value === undefined) throw new Error(`this thread does not know ${key}`)
  return value
}

export default worker(
  () => perform,
  (task) => task.kind === 'job' && jobs.get(task.name)?.isUrgent === true,
)
