/** Renders Vim's layout of each file, in order, while the main thread renders the pages. */
import { parentPort, workerData } from 'node:worker_threads'
import { Facts, type SiteFacts } from '../../build/facts.ts'
import { lowerThisThread } from '../../build/priority.ts'
import { createHighlighter, type Highlighter } from '../../highlight/index.ts'
import { type LayoutJob, renderLayout } from './render.ts'

export interface LayoutRequest extends SiteFacts {
  jobs: LayoutJob[]
}

lowerThisThread()

const request = workerData as LayoutRequest
const facts = new Facts(request)
const { tags, patchUrl } = facts
let highlighter: Highlighter | undefined

for (const job of request.jobs) {
  const { text, context, page, headingIds } = job
  const key = ['layout', text, JSON.stringify([context, page, [...headingIds]])]
  let bytes = facts.recall(key)
  if (!bytes) {
    highlighter ??= await createHighlighter(tags)
    bytes = Buffer.from(await renderLayout(job, { tags, highlighter, patchUrl }))
    facts.store(key, bytes)
  }
  parentPort?.postMessage(bytes)
}
